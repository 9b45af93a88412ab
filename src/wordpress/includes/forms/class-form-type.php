<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** The post type whose content is a form's markup. */
final class Form_Type {
	public const NAME = 'hungryform';

	public static function hook(): void {
		add_action( 'init', [self::class, 'register'] );
		add_filter( 'wp_insert_post_data', [self::class, 'keep_markup'], PHP_INT_MAX, 3 );
		add_action( 'post_updated', [self::class, 'note_replaced'], 10, 3 );
	}

	public static function register(): void {
		$capabilities = ['create_posts', 'publish_posts', 'read_private_posts'];
		foreach ( ['', 'others_', 'private_', 'published_'] as $kind ) {
			array_push( $capabilities, "edit_{$kind}posts", "delete_{$kind}posts" );
		}
		register_post_type(
			self::NAME,
			[
				'labels' => [
					'name' => __( 'Forms', 'hungryform' ),
					'singular_name' => __( 'Form', 'hungryform' ),
					'all_items' => __( 'All Forms', 'hungryform' ),
					'add_new_item' => __( 'Add New Form', 'hungryform' ),
					'edit_item' => __( 'Edit Form', 'hungryform' ),
					'search_items' => __( 'Search Forms', 'hungryform' ),
					'not_found' => __( 'No forms found.', 'hungryform' ),
					'not_found_in_trash' => __( 'No forms found in Trash.', 'hungryform' ),
				],
				'show_ui' => true,
				'menu_icon' => 'dashicons-feedback',
				// Not 'editor': the visual editor deletes tags that it does not know.
				'supports' => ['title', 'revisions'],
				'capability_type' => self::NAME,
				'capabilities' => array_fill_keys( $capabilities, CAPABILITY ),
				'map_meta_cap' => true,
				'delete_with_user' => false,
				'rewrite' => false,
				'query_var' => false,
			]
		);
	}

	/** As plain text. */
	public static function title( \WP_Post $post ): string {
		return wp_specialchars_decode( $post->post_title, ENT_QUOTES ) ?:
			/* translators: %d: the form's ID. */
			sprintf( __( 'Form %d', 'hungryform' ), $post->ID );
	}

	/** @return array<int, string> Titles by ID. */
	public static function published_titles(): array {
		$posts = get_posts(
			[
				'post_type' => self::NAME,
				'numberposts' => -1,
				'orderby' => 'title',
				'order' => 'ASC',
			]
		);
		return array_map( [self::class, 'title'], array_column( $posts, null, 'ID' ) );
	}

	/** Undoes what the filters on saving do to a form, or to a revision of one. All three arrays are slashed. */
	public static function keep_markup( array $data, array $sanitized, array $given ): array {
		$is_revision = 'revision' === $data['post_type'];
		$is_ours = self::NAME === ( $is_revision ? get_post_type( $data['post_parent'] ) : $data['post_type'] );
		if ( ! $is_ours || ! isset( $given['post_content'] ) ) {
			return $data;
		}
		$markup = wp_unslash( $given['post_content'] );
		$stored = get_post( $is_revision ? $data['post_parent'] : ( $sanitized['ID'] ?: -1 ) );
		$is_unchanged = $stored && self::NAME === $stored->post_type && $stored->post_content === $markup;
		// WordPress adds this filter for whoever may not write scripts.
		$is_trusted = $is_unchanged || ! has_filter( 'content_save_pre', 'wp_filter_post_kses' );
		return ['post_content' => wp_slash( $is_trusted ? $markup : Sanitizer::clean( $markup ) )] + $data;
	}

	public static function note_replaced( int $id, \WP_Post $after, \WP_Post $before ): void {
		if ( self::NAME === $before->post_type &&
			'publish' === $before->post_status &&
			$before->post_content !== $after->post_content
		) {
			Form::keep_earlier( $id, $before->post_content );
		}
	}
}

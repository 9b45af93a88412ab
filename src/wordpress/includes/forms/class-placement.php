<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** The block and the shortcode that put a form in a page. */
final class Placement {
	public static function hook(): void {
		add_action( 'init', [self::class, 'register'] );
		add_action( 'enqueue_block_editor_assets', [self::class, 'list_forms'] );
	}

	public static function register(): void {
		add_shortcode(
			'hungryform',
			static fn ( array|string $attributes ): string => self::render( (int) ( $attributes['id'] ?? 0 ) ),
		);
		Scripts::register( 'block', ['wp-blocks', 'wp-block-editor', 'wp-components', 'wp-element', 'wp-i18n'] );
		register_block_type(
			dirname( PLUGIN_FILE ) . '/block',
			[
				'render_callback' => static fn ( array $attributes ): string => sprintf(
					'<div %s>%s</div>',
					get_block_wrapper_attributes(),
					self::render( $attributes['id'] ),
				),
			]
		);
	}

	public static function list_forms(): void {
		$forms = [];
		foreach ( Form_Type::published_titles() as $id => $title ) {
			$forms[] = ['id' => $id, 'title' => $title, 'editLink' => get_edit_post_link( $id, 'raw' )];
		}
		$add_link = current_user_can( CAPABILITY )
			? admin_url( 'post-new.php?post_type=' . Form_Type::NAME )
			: null;
		Scripts::give( 'block', 'hungryformBlock', ['forms' => $forms, 'addLink' => $add_link] );
	}

	/** Visitors see nothing of it. */
	public static function note_for_editors( string $text ): string {
		return current_user_can( CAPABILITY )
			? '<p role="note"><strong>HungryForm:</strong> ' . esc_html( $text ) . '</p>'
			: '';
	}

	private static function render( int $id ): string {
		$form = Form::published( $id );
		if ( ! $form ) {
			/* translators: %d: the ID in a block or shortcode. */
			return self::note_for_editors( sprintf( __( 'No published form has the ID %d.', 'hungryform' ), $id ) );
		}
		if ( ! $form->is_one_form() ) {
			return self::note_for_editors(
				/* translators: %s: the form's title. */
				sprintf( __( '“%s” must hold exactly one <hf-form>.', 'hungryform' ), $form->title ),
			);
		}
		if ( is_feed() ) {
			return '';
		}
		Scripts::enqueue_for( $form->markup );
		$no_script =
			'<noscript><p>' . esc_html__( 'This form needs JavaScript.', 'hungryform' ) . '</p></noscript>';
		// The <div> ends a <p> around the shortcode. Else the form's first block would, and take the form with it.
		return Shield::hold( "<div>$no_script{$form->for_visitors()}</div>" );
	}
}

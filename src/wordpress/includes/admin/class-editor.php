<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit;

/** The screen on which a form is written, and the list of forms. */
final class Editor {
	private const NONCE = 'hungryform_settings';

	public static function hook(): void {
		$type = Form_Type::NAME;
		add_filter( 'default_content', [self::class, 'start_from_starter'], 10, 2 );
		add_action( 'admin_enqueue_scripts', [self::class, 'enqueue'] );
		add_action( 'edit_form_after_title', [self::class, 'show_markup'] );
		add_action( "add_meta_boxes_$type", [self::class, 'add_settings'] );
		add_action( "save_post_$type", [self::class, 'save_settings'] );
		add_filter( "manage_{$type}_posts_columns", [self::class, 'add_columns'] );
		add_action( "manage_{$type}_posts_custom_column", [self::class, 'show_column'], 10, 2 );
	}

	public static function start_from_starter( string $content, \WP_Post $post ): string {
		$is_form = Form_Type::NAME === $post->post_type;
		return $is_form ? file_get_contents( dirname( PLUGIN_FILE ) . '/starter.html' ) : $content;
	}

	public static function enqueue(): void {
		$screen = get_current_screen();
		if ( Form_Type::NAME !== $screen?->post_type ) {
			return;
		}
		wp_enqueue_style( 'hungryform-admin', plugins_url( 'admin.css', PLUGIN_FILE ), [], (string) filemtime( dirname( PLUGIN_FILE ) . '/admin.css' ) );
		if ( 'post' !== $screen->base ) {
			return;
		}
		// False for those who have turned highlighting off. Its own linter knows none of our elements.
		$options = ['lint' => false, 'gutters' => [], 'indentUnit' => 2, 'indentWithTabs' => false];
		$settings = wp_enqueue_code_editor( ['type' => 'text/html', 'codemirror' => $options] );
		$language = Scripts::language_file( get_bloginfo( 'language' ) );
		wp_enqueue_script( Scripts::register( 'editor', $settings ? ['wp-i18n', 'code-editor'] : ['wp-i18n'] ) );
		Scripts::give(
			'editor',
			'hungryformEditor',
			[
				'settings' => $settings,
				'language' => str_replace( '_', '-', get_locale() ),
				'direction' => is_rtl() ? 'rtl' : 'ltr',
				'scripts' => array_map( [Scripts::class, 'address'], array_values( array_filter( [$language, 'preview', 'hungryform', 'hungryform-extras'] ) ) ),
			]
		);
	}

	public static function show_markup( \WP_Post $post ): void {
		if ( Form_Type::NAME !== $post->post_type ) {
			return;
		}
		?>
		<div class="hungryform-editor">
			<div>
				<h2><label for="content"><?php esc_html_e( 'Markup', 'hungryform' ); ?></label></h2>
				<textarea id="content" name="content" class="code" dir="ltr" spellcheck="false"><?php echo "\n", esc_textarea( $post->post_content ); ?></textarea>
				<div id="hungryform-mistakes" role="status"></div>
				<?php if ( ! current_user_can( 'unfiltered_html' ) ) : ?>
					<p class="description"><?php esc_html_e( 'Your account may not publish scripts or styles, so they are removed when you save.', 'hungryform' ); ?></p>
				<?php endif; ?>
			</div>
			<div>
				<h2><?php esc_html_e( 'Preview', 'hungryform' ); ?></h2>
				<iframe id="hungryform-preview" sandbox="allow-scripts allow-forms" title="<?php esc_attr_e( 'Preview of the form', 'hungryform' ); ?>"></iframe>
			</div>
		</div>
		<?php
	}

	public static function add_settings(): void {
		$title = __( 'Placing and entries', 'hungryform' );
		add_meta_box( 'hungryform-use', $title, [self::class, 'show_settings'], null, 'side' );
	}

	public static function show_settings( \WP_Post $post ): void {
		wp_nonce_field( self::NONCE, self::NONCE );
		?>
		<p><?php esc_html_e( 'Publish the form, then place it with the HungryForm block or this shortcode:', 'hungryform' ); ?></p>
		<p><?php self::show_column( 'shortcode', $post->ID ); ?></p>
		<p>
			<label for="hungryform-recipients"><?php esc_html_e( 'Mail entries to', 'hungryform' ); ?></label>
			<input id="hungryform-recipients" name="hungryform_recipients" type="email" multiple class="widefat"
				value="<?php echo esc_attr( get_post_meta( $post->ID, Mailer::RECIPIENTS, true ) ); ?>"
				placeholder="<?php echo esc_attr( get_option( 'admin_email' ) ); ?>">
		</p>
		<p><?php echo esc_html( Notices::about_checking() ); ?></p>
		<p><?php esc_html_e( 'A form with its own action sends its answers there, and has no entries here.', 'hungryform' ); ?></p>
		<p><a href="<?php echo esc_url( Entries_Screen::address( ['form' => $post->ID] ) ); ?>"><?php esc_html_e( 'See its entries', 'hungryform' ); ?></a></p>
		<?php
	}

	/** An address that is wrong is kept, so that its mail fails where the owner sees it. */
	public static function save_settings( int $id ): void {
		$is_meant = wp_verify_nonce( sanitize_key( $_POST[self::NONCE] ?? '' ), self::NONCE ) && current_user_can( 'edit_post', $id );
		if ( $is_meant && isset( $_POST['hungryform_recipients'] ) ) {
			update_post_meta( $id, Mailer::RECIPIENTS, wp_slash( sanitize_text_field( wp_unslash( $_POST['hungryform_recipients'] ) ) ) );
		}
	}

	public static function add_columns( array $columns ): array {
		$ours = ['shortcode' => __( 'Shortcode', 'hungryform' ), 'entries' => __( 'Entries', 'hungryform' )];
		return array_slice( $columns, 0, 2 ) + $ours + $columns;
	}

	public static function show_column( string $column, int $id ): void {
		if ( 'shortcode' === $column ) {
			printf( '<code>[hungryform id="%d"]</code>', $id );
		} elseif ( 'entries' === $column ) {
			$count = number_format_i18n( Entries::count( ['form_id' => $id] ) );
			printf( '<a href="%s">%s</a>', esc_url( Entries_Screen::address( ['form' => $id] ) ), esc_html( $count ) );
		}
	}
}

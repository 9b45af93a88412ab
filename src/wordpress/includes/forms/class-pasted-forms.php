<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** Forms that stand in a page itself, as in a Custom HTML block. They send wherever their markup says. */
final class Pasted_Forms {
	private static bool $has_form_sending_here = false;

	public static function hook(): void {
		add_filter( 'render_block_core/html', [self::class, 'protect'] );
		// After the blocks, and before wpautop and wptexturize.
		add_filter( 'the_content', [self::class, 'protect'], 9 );
		add_filter( 'widget_text', [self::class, 'protect'], 9 );
		// For what a shortcode has brought, or another plugin has held back.
		add_filter( 'the_content', [self::class, 'protect'], 12 );
		add_action( 'template_redirect', [self::class, 'watch_post'], PHP_INT_MAX - 1 );
	}

	public static function protect( ?string $content ): ?string {
		return null === $content
			? null
			: Html::replace_forms(
				$content,
				static function ( string $markup ): string {
					[$form] = Html::parse( $markup )->children();
					$sends_here = $form->has_flag( 'ajax' ) && null === $form->get( 'action' );
					self::$has_form_sending_here = self::$has_form_sending_here || $sends_here;
					Scripts::enqueue_for( $markup );
					$note = __(
						'This form has ajax and no action, so WordPress does not store its answers. Move it to Forms, and place it with the HungryForm block.',
						'hungryform',
					);
					return ( $sends_here ? Placement::note_for_editors( $note ) : '' ) .
					Shield::hold( do_shortcode( $markup ) );
				}
			);
	}

	/** WordPress answers a post that nothing has taken with the page and a 200, which such a form would take for thanks. */
	public static function watch_post(): void {
		if ( 'POST' !== ( $_SERVER['REQUEST_METHOD'] ?? '' ) ||
			'application/json' !== ( $_SERVER['HTTP_ACCEPT'] ?? '' )
		) {
			return;
		}
		ob_start(
			static function ( string $page ): string {
				if ( ! self::$has_form_sending_here ) {
					return $page;
				}
				status_header( 501 );
				header( 'Content-Type: application/json' );
				return wp_json_encode(
					[
						'errors' => [
							__(
								'Your answers were not sent, because this form is not set up to store them. Please tell the site’s owner.',
								'hungryform',
							),
						],
					]
				);
			}
		);
	}
}

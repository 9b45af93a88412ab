<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** Forms that stand in a page itself, as in a Custom HTML block. They send wherever their markup says. */
final class Pasted_Forms {
	/** @var list<string> Of the `ajax` forms on this page that send to the page itself. */
	private static array $methods_sent_here = [];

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
		// An excerpt is made of the content, and shows no form.
		$is_shown = null !== $content && ! doing_filter( 'get_the_excerpt' );
		return $is_shown ? Html::replace_forms( $content, [self::class, 'hold'] ) : $content;
	}

	public static function hold( string $markup ): string {
		[$form] = Html::parse( $markup )->children();
		$note = '';
		if ( $form->has_flag( 'ajax' ) && ! Form::leads_elsewhere( $form ) ) {
			self::$methods_sent_here[] = strtoupper( $form->get( 'method' ) ?: 'post' );
			$note = Placement::note_for_editors(
				__(
					'This form has ajax and no action, so WordPress does not store its answers. Move it to Forms, and place it with the HungryForm block.',
					'hungryform',
				),
			);
		}
		Scripts::enqueue_for( $markup );
		return $note . Shield::hold( do_shortcode( $markup ) );
	}

	/** WordPress answers a post that nothing has taken with the page and a 200, which such a form would take for thanks. */
	public static function watch_post(): void {
		if ( 'application/json' !== ( $_SERVER['HTTP_ACCEPT'] ?? '' ) ) {
			return;
		}
		ob_start(
			static function ( string $page ): string {
				if ( ! in_array( $_SERVER['REQUEST_METHOD'], self::$methods_sent_here, true ) ) {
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

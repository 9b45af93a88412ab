<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** Tells the owner of mail that failed, and of posts that the site could not take. */
final class Notices {
	private const FAULT = 'hungryform_fault';

	public static function hook(): void {
		add_action( 'admin_notices', [self::class, 'show_all'] );
	}

	public static function report_fault( string $cause ): void {
		update_option(
			self::FAULT,
			['time' => time(), 'cause' => mb_substr( wp_check_invalid_utf8( $cause, true ), 0, 1000 )],
			false,
		);
	}

	public static function dismiss_fault(): void {
		delete_option( self::FAULT );
	}

	public static function about_checking(): string {
		return Node_Check::is_set_up()
			? __( 'The server checks every rule and works out every total again.', 'hungryform' )
			: __(
				'Rules and totals are checked only in the visitor’s browser. To check them on the server too, define HUNGRYFORM_NODE in wp-config.php as the path of Node.js.',
				'hungryform',
			);
	}

	public static function show_all(): void {
		$screen = get_current_screen();
		if ( ! current_user_can( CAPABILITY ) ||
			( 'dashboard' !== $screen?->id && Form_Type::NAME !== $screen?->post_type )
		) {
			return;
		}
		$unmailed = Entries::count( ['unmailed' => true] );
		if ( $unmailed ) {
			$text = sprintf(
				/* translators: %d: a number of entries. */
				_n(
					'%d form entry is stored, but could not be mailed.',
					'%d form entries are stored, but could not be mailed.',
					$unmailed,
					'hungryform',
				),
				$unmailed,
			);
			self::show(
				'error',
				$text,
				__( 'See which', 'hungryform' ),
				Entries_Screen::address( ['unmailed' => 1] ),
			);
		}
		$fault = get_option( self::FAULT );
		if ( $fault ) {
			$text = sprintf(
				/* translators: 1: a time such as "4 mins", 2: the cause. */
				__( 'A visitor could not send a form %1$s ago. %2$s', 'hungryform' ),
				human_time_diff( $fault['time'] ),
				$fault['cause'],
			);
			self::show( 'error', $text, __( 'Dismiss', 'hungryform' ), Entry_Actions::address( 'dismiss' ) );
		}
	}

	/** @param string $kind `error`, `warning`, `success` or `info`, and `inline` to keep it where it is printed. */
	public static function show(
		string $kind,
		string $text,
		string $link_text = '',
		string $address = '',
	): void {
		$link = $link_text ? sprintf( ' <a href="%s">%s</a>', esc_url( $address ), esc_html( $link_text ) ) : '';
		printf( '<div class="notice notice-%s"><p>%s%s</p></div>', esc_attr( $kind ), Text::escape( $text ), $link );
	}
}

<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** What a person typed, for a page. */
final class Text {
	/** Unlike esc_html(), it shows a typed "&lt;" as that, and not as "<". */
	public static function escape( string $text ): string {
		return htmlspecialchars( $text, ENT_QUOTES | ENT_SUBSTITUTE, 'UTF-8' );
	}
}

<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** For those who may write forms but not scripts: editors on a network, or under DISALLOW_UNFILTERED_HTML. */
final class Sanitizer {
	private const CONTROLS = ['option', 'optgroup', 'input', 'select', 'textarea', 'template'];
	private const CAN_RUN_SCRIPT = '/^(on(?!e-of)|form(?!at)|src|href|style$|is$|(x|v|hx|ng)-)|[^a-z0-9-]/';

	/** Keeps what `wp_kses` allows in a post, and the form's own elements with their attributes. */
	public static function clean( string $markup ): string {
		$allowed = wp_kses_allowed_html( 'post' );
		$escaped = Html::rewrite_start_tags(
			$markup,
			static function ( Element $element ) use (
			&$allowed,
			): ?string {
				$is_ours = str_starts_with( $element->tag, 'hf-' ) || in_array( $element->tag, self::CONTROLS, true );
				if ( ! $is_ours && ! isset( $allowed[$element->tag] ) ) {
					return null;
				}
				$names = $is_ours
				? preg_grep( self::CAN_RUN_SCRIPT, array_keys( $element->attributes ), PREG_GREP_INVERT )
				: [];
				$allowed[$element->tag] =
				( $allowed[$element->tag] ?? [] ) + array_fill_keys( [...$names, 'slot'], true );
				// `wp_kses` ends a tag at the first ">", even in `dependency="age > 17"`.
				return preg_match( '/[<>]/', implode( $element->attributes ) ) ? Html::start_tag( $element ) : null;
			}
		);
		return wp_kses( $escaped, $allowed );
	}
}

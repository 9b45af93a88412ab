<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** The words that a form's markup gives to its elements and options. */
final class Labels {
	/** Without a label, `first_name` gives "First name". */
	public static function of( Element $element ): string {
		foreach ( $element->children() as $child ) {
			if ( 'label' === $child->get( 'slot' ) ) {
				return $child->words();
			}
		}
		return $element->get( 'label' ) ??
			( $element->get( 'aria-label' ) ??
				ucfirst( trim( preg_replace( '/[][_-]+/', ' ', $element->get( 'name' ) ?? '' ) ) ) );
	}

	/** Labels by value. An option that is its own label may be left out. */
	public static function of_options( Element $field, array $params ): array {
		$labels =
			self::of_listed( $field->get( 'options' ) ) +
			self::of_listed( $params[$field->get( 'options-from' ) ?? ''] ?? null );
		foreach ( $field->find_all( 'option' ) as $option ) {
			$labels[$option->get( 'value' ) ?? $option->words()] ??= $option->get( 'label' ) ?: $option->words();
		}
		return array_filter( $labels, 'strlen' );
	}

	private static function of_listed( mixed $options ): array {
		$options = is_string( $options ) ? json_decode( $options ) : $options;
		$labels = is_object( $options ) ? (array) $options : [];
		foreach ( is_array( $options ) ? $options : [] as $option ) {
			$option = (array) $option;
			$value = $option['value'] ?? ( $option[0] ?? null );
			if ( is_scalar( $value ) ) {
				$labels[(string) $value] ??= $option['label'] ?? ( $option[1] ?? null );
			}
		}
		return array_map( 'strval', array_filter( $labels, 'is_scalar' ) );
	}
}

<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** What a form's markup says about one key of its posts. */
final class Question {
	/**
	 * @param list<string|int> $steps   The labels of the groups and repeats around it. A number stands for that repeat's row.
	 * @param list<int>        $ranks   The places in the markup of those repeats, then its own.
	 * @param array            $options Labels by value.
	 */
	public function __construct(
		public Element $element,
		public string $label,
		public string $page,
		public array $steps,
		public array $ranks,
		public array $options,
	) {}

	/** An `<input>` or its like, of which the library knows nothing. */
	public function is_plain(): bool {
		return ! str_starts_with( $this->element->tag, 'hf-' );
	}

	public function takes_files(): bool {
		$tag = $this->element->tag;
		return Tags::has( Tags::TAKE_FILES, $tag ) || ( 'input' === $tag && 'file' === $this->type() );
	}

	public function takes_several(): bool {
		return Tags::has( Tags::TAKE_SEVERAL, $this->element->tag ) || $this->element->has_flag( 'multiple' );
	}

	/** What must not go into a mail. */
	public function is_secret(): bool {
		foreach ( [$this->element, ...$this->element->find_all( 'input' )] as $element ) {
			$says = "{$element->get('type')} {$element->get('autocomplete')}";
			if ( preg_match( '/password|\scc-|one-time-code/i', $says ) ) {
				return true;
			}
		}
		return false;
	}

	public function type(): string {
		return strtolower( $this->element->get( 'type' ) ?? '' );
	}

	/** @param list<int> $rows Its row in each repeat, from 1. */
	public function label_in( array $rows ): string {
		$labels = [];
		foreach ( $this->steps as $step ) {
			$labels[] = is_int( $step ) ? array_pop( $labels ) . " $rows[$step]" : $step;
		}
		return implode( ' · ', array_filter( [...$labels, $this->label], 'strlen' ) );
	}

	/** Text that sorts as the questions stand in the form. */
	public function order_in( array $rows ): string {
		$order = '';
		foreach ( $this->ranks as $depth => $rank ) {
			$order .= sprintf( '%06d.%06d.', $rank, $rows[$depth] ?? 0 );
		}
		return $order;
	}

	/** An answer as a person reads it: a ticked box is "Yes", and a choice is its label. */
	public function describe( mixed $value ): string {
		if ( is_array( $value ) ) {
			return implode( ', ', array_filter( array_map( [$this, 'describe'], $value ), 'strlen' ) );
		}
		if ( is_bool( $value ) ||
			( 'hf-checkbox-field' === $this->element->tag && in_array( $value, ['0', '1'], true ) )
		) {
			return $value ? __( 'Yes', 'hungryform' ) : __( 'No', 'hungryform' );
		}
		// PHP's own spelling of a float keeps only 14 digits.
		$text = is_float( $value ) ? wp_json_encode( $value ) : (string) $value;
		return '' === $text ? '' : $this->options[$text] ?? $text;
	}
}

<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** Turns a post into the answers of an entry. */
final class Answers {
	/** @var array<string, array> By their order in the form. */
	private array $answers = [];
	private array $errors = [];
	/** How many keys were not the form's own. */
	public int $left_out = 0;

	/** @param array{values: array, unknown: list<string>}|null $verdict What Node made of the post. */
	public function __construct( private Outline $outline, private Posted $posted, ?array $verdict ) {
		foreach ( $verdict['values'] ?? [] as $name => $value ) {
			$this->add_checked( (string) $name, $value );
		}
		// Node does not know plain inputs, nor a field type that only the page defines. It names them without their "[]".
		$unknown = array_flip( $verdict['unknown'] ?? [] );
		foreach ( array_map( 'strval', array_keys( $posted->values ) ) as $key ) {
			$is_unknown = isset( $unknown[$key] ) || ( $outline->find( $key )[0] ?? null )?->is_plain();
			if ( ! $verdict ||
				$is_unknown ||
				! ( $outline->knows( $key ) || array_key_exists( $key, $verdict['values'] ) )
			) {
				$this->add_as_posted( $key );
			}
		}
		if ( $this->errors ) {
			throw new Refusal( 422, $this->errors );
		}
	}

	/** @return list<array> As docs/cms.md describes them, but with each file still an `Upload`. */
	public function in_order(): array {
		ksort( $this->answers, SORT_STRING );
		return array_values( $this->answers );
	}

	private function add_checked( string $name, mixed $value ): void {
		[$question, $rows] = $this->outline->find( $name ) ?? [
			new Question( new Element( '' ), $name, '', [], [999999], [] ),
			[],
		];
		if ( $question->takes_files() && $value ) {
			$value =
				$this->posted->values[trim( $question->element->get( 'submit-as' ) ?? '' )] ??
				( $this->posted->values[$name] ?? [null] );
		}
		$this->add( $name, $question, $rows, $value, true );
	}

	private function add_as_posted( string $key ): void {
		[$question, $rows] = $this->outline->find( $key ) ?? [null, []];
		$values = $this->posted->values[$key] ?? [];
		if ( ! $question ) {
			$this->left_out += $this->outline->knows( $key ) ? 0 : 1;
			return;
		}
		$is_list = $question->takes_files() || $question->takes_several() || count( $values ) > 1;
		$this->add(
			$key,
			$question,
			$rows,
			$is_list ? ( Posted::holds_anything( $values ) ? $values : [] ) : $values[0] ?? '',
			false,
		);
	}

	private function add( string $key, Question $question, array $rows, mixed $value, bool $is_checked ): void {
		$takes_files = $question->takes_files();
		foreach ( is_array( $value ) ? $value : [] as $item ) {
			if ( ( ! $takes_files && $item instanceof Upload ) || ( $takes_files && ! ( $item instanceof Upload ) ) ) {
				$this->errors[$key] = $takes_files
					? __( 'Choose a file', 'hungryform' )
					: __( 'This question does not take a file', 'hungryform' );
			} elseif ( $takes_files && ! $item->is_allowed() ) {
				$this->errors[$key] = sprintf(
					/* translators: %s: a file's name. */
					__(
						'“%s” is of a type that this site does not take, or is not what its name says',
						'hungryform',
					),
					$item->name,
				);
			}
		}
		if ( $value instanceof Upload ) {
			$this->add( $key, $question, $rows, [$value], $is_checked );
		} elseif ( ! isset( $this->errors[$key] ) ) {
			$shown = $takes_files ? array_column( $value, 'name' ) : $value;
			$this->answers[$question->order_in( $rows ) . $key] = [
				'key' => $key,
				'page' => $question->page,
				'label' => $question->label_in( $rows ) ?: $key,
				'value' => $shown,
				'text' => $question->describe( $shown ),
				'checked' => $is_checked,
				'secret' => $question->is_secret(),
				'email' => 'email' === $question->type(),
				'files' => $takes_files ? $value : [],
			];
		}
	}
}

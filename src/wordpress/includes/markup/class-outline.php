<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** The keys that a form posts, and their labels. It knows no rule, condition or calculation. */
final class Outline {
	private const MATRIX_ROWS = ['hf-radio-group', 'hf-checkbox-group'];
	/** Stands for a row's number in a name. HTML cannot spell it. */
	private const ROW = "\0";

	/** @var array<string, Question> By full name, and by `submit-as` key. */
	private array $named = [];
	/** @var array<string, Question> By a pattern that captures the row numbers. */
	private array $in_rows = [];
	/** @var list<string> The patterns of the keys that tell of a repeat's rows. */
	private array $row_counts = [];
	/** The options of the matrix that is being read. */
	private array $columns = [];
	private array $params;
	private int $rank = 0;

	/** @param Element $whole The form, or a `<form>` around it, whose own inputs are posted too. */
	public function __construct( Element $form, Element $whole ) {
		$this->params = (array) json_decode( $form->get( 'params' ) ?? '' );
		$this->read( $whole, '', '', [], [] );
	}

	/** @return array{Question, list<int>}|null With its row in each repeat. */
	public function find( string $key ): ?array {
		if ( isset( $this->named[$key] ) ) {
			return [$this->named[$key], []];
		}
		foreach ( $this->in_rows as $pattern => $question ) {
			if ( preg_match( $pattern, $key, $rows ) ) {
				return [$question, array_map( 'intval', array_slice( $rows, 1 ) )];
			}
		}
		return null;
	}

	/** Whether the key is an answer's, or tells of a repeat's rows. */
	public function knows( string $key ): bool {
		return $this->find( $key ) ||
			array_filter(
				$this->row_counts,
				static fn ( string $pattern ): int => (int) preg_match( $pattern, $key ),
			);
	}

	private function read( Element $parent, string $prefix, string $page, array $steps, array $ranks ): void {
		foreach ( $parent->children() as $element ) {
			$tag = $element->tag;
			$name = trim( $element->get( 'name' ) ?? '' );
			$path = implode( '_', array_filter( [$prefix, $name], 'strlen' ) );
			$label = Labels::of( $element );
			if ( 'hf-page' === $tag ) {
				$this->read( $element, $name, $label, [], [] );
			} elseif ( 'hf-group' === $tag ) {
				$this->read( $element, $path, $page, [...$steps, $label], $ranks );
			} elseif ( 'hf-matrix' === $tag && self::rows_of( $element ) ) {
				$this->columns = Labels::of_options( $element, $this->params );
				$this->read( $element, $path, $page, [...$steps, $label], $ranks );
				$this->columns = [];
			} elseif ( 'hf-repeat' === $tag ) {
				$this->row_counts[] = self::pattern( $path, '(?:-removed)?' );
				$this->read(
					$element,
					"{$path}_" . self::ROW,
					$page,
					[...$steps, $label, count( $ranks )],
					[...$ranks, ++$this->rank],
				);
			} elseif ( 'template' !== $tag || 'hf-repeat' === $parent->tag ) {
				$is_field = str_starts_with( $tag, 'hf-' ) && ! Tags::has( Tags::HOLD_NO_ANSWER, $tag );
				$is_plain =
					! str_starts_with( $tag, 'hf-' ) &&
					'hf-field' !== $parent->tag &&
					preg_match( '/^(input|select|textarea|button)$|-/', $tag );
				$options = $is_field || $is_plain ? Labels::of_options( $element, $this->params ) : [];
				$options += in_array( $tag, self::MATRIX_ROWS, true ) && ! $options ? $this->columns : [];
				if ( $is_field && '' !== $name ) {
					$this->add(
						$path,
						new Question( $element, $label, $page, $steps, [...$ranks, ++$this->rank], $options ),
					);
				} elseif ( $is_plain && '' !== $name ) {
					// A plain input posts its own name, wherever it stands.
					$this->named[$name] ??= new Question(
						$element,
						$label,
						$page,
						[],
						[++$this->rank],
						$options,
					);
				}
				$this->read( $element, $prefix, $page, $steps, $ranks );
			}
		}
	}

	/** An `hf-matrix` with none is an author's own field. */
	private static function rows_of( Element $matrix ): array {
		return array_merge( ...array_map( [$matrix, 'find_all'], self::MATRIX_ROWS ) );
	}

	private function add( string $path, Question $question ): void {
		if ( str_contains( $path, self::ROW ) ) {
			$this->in_rows[self::pattern( $path )] = $question;
			return;
		}
		$this->named[$path] = $question;
		$this->named[trim( $question->element->get( 'submit-as' ) ?? '' ) ?: $path] = $question;
	}

	private static function pattern( string $path, string $ending = '' ): string {
		$parts = array_map(
			static fn ( string $part ): string => preg_quote( $part, '/' ),
			explode( self::ROW, $path ),
		);
		return '/^' . implode( '([1-9]\d{0,4})', $parts ) . "$ending\$/D";
	}
}

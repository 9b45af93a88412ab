<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** Entries as a table that a spreadsheet opens: one row each, and one column for each key that any of them has. */
final class Csv {
	public static function write( array $filter ): void {
		[$columns, $last_id] = self::survey( $filter );
		// Without it, Excel does not take the file for UTF-8.
		echo "\xEF\xBB\xBF";
		self::write_row(
			[
				__( 'Entry', 'hungryform' ),
				__( 'Received', 'hungryform' ),
				__( 'Form', 'hungryform' ),
				...array_values( $columns ),
				__( 'Cautions', 'hungryform' ),
			]
		);
		foreach ( Entries::each( $filter ) as $entry ) {
			// One that came meanwhile may need other columns.
			if ( $entry->id > $last_id ) {
				return;
			}
			$texts = array_replace(
				array_fill_keys( array_keys( $columns ), '' ),
				array_column( $entry->answers, 'text', 'key' ),
			);
			self::write_row(
				[
					(string) $entry->id,
					wp_date( 'Y-m-d H:i:s', $entry->time ),
					$entry->form_title,
					...array_values( $texts ),
					implode( ' ', $entry->cautions() ),
				]
			);
		}
	}

	/** @return array{array<string, string>, int} The headings by key, and the last entry's ID. */
	private static function survey( array $filter ): array {
		$labels = [];
		$last_id = 0;
		foreach ( Entries::each( $filter ) as $entry ) {
			$last_id = $entry->id;
			$previous = null;
			foreach ( $entry->answers as ['key' => $key, 'label' => $label] ) {
				// A conditional question, or a further row, goes after the answer that it follows here.
				if ( ! isset( $labels[$key] ) ) {
					$place = null === $previous ? 0 : array_flip( array_keys( $labels ) )[$previous] + 1;
					$labels = array_slice( $labels, 0, $place, true ) + [$key => ''] + $labels;
				}
				$labels[$key] = $label;
				$previous = $key;
			}
		}
		$uses = array_count_values( $labels );
		foreach ( $labels as $key => $label ) {
			$labels[$key] = $uses[$label] > 1 ? "$label ($key)" : $label;
		}
		return [$labels, $last_id];
	}

	/** @param list<string> $cells */
	private static function write_row( array $cells ): void {
		echo implode( ',', array_map( [self::class, 'quote'], $cells ) ), "\r\n";
	}

	/** An apostrophe keeps a spreadsheet from running the text as a formula. A plain number needs none. */
	private static function quote( string $text ): string {
		$could_run =
			preg_match( '/^(?:[\t\r\n]|[\s\p{C}\p{Z}]*[=+\-@＝＋－＠])/u', $text ) &&
			! preg_match( '/^-\d+(\.\d+)?$/D', $text );
		return '"' . ( $could_run ? "'" : '' ) . str_replace( '"', '""', $text ) . '"';
	}
}

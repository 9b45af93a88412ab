<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** Reads and writes the table of entries. A filter may have `form_id`, `search` and `unmailed`. */
final class Entries {
	private const BATCH = 50;

	/** @throws Refusal Unless all of it was stored. */
	public static function add( Form $form, Answers $answers, bool $is_checked ): Entry {
		global $wpdb;
		$list = $answers->in_order();
		$stored = [];
		try {
			foreach ( $list as $index => $answer ) {
				foreach ( $answer['files'] as $place => $upload ) {
					$stored[] = File_Store::add( $upload );
					$list[$index]['files'][$place] = end( $stored );
				}
			}
			$row = [
				'form_id' => $form->id,
				'created_gmt' => current_time( 'mysql', true ),
				'format' => Entry::FORMAT,
				'is_mailed' => 0,
				'mail_error' => '',
				'words' => self::as_words( implode( "\n", array_column( $list, 'text' ) ) ),
				// All ASCII, which a table of any character set keeps as it is.
				'data' => wp_json_encode(
					[
						'form' => $form->title,
						'checked' => $is_checked,
						'earlier' => $form->is_earlier,
						'left_out' => $answers->left_out,
						'answers' => $list,
					]
				),
			];
			// Or the error would be printed into the reply, and logged with the answers in it.
			$was_quiet = $wpdb->suppress_errors();
			$is_stored = $wpdb->insert( Tables::entries(), $row );
			$wpdb->suppress_errors( $was_quiet );
			if ( ! $is_stored ) {
				throw Refusal::site_fault(
					/* translators: %s: the database's message. */
					sprintf( __( 'The database did not take an entry: %s', 'hungryform' ), $wpdb->last_error ),
				);
			}
		} catch ( Refusal $refusal ) {
			array_map( [File_Store::class, 'delete'], $stored );
			throw $refusal;
		}
		return new Entry( (object) ( ['id' => $wpdb->insert_id] + $row ) );
	}

	public static function get( int $id ): ?Entry {
		global $wpdb;
		$row = $wpdb->get_row( $wpdb->prepare( 'SELECT * FROM ' . Tables::entries() . ' WHERE id = %d', $id ) );
		return $row ? new Entry( $row ) : null;
	}

	/** @return list<Entry> The newest first. */
	public static function page( array $filter, int $offset, int $size ): array {
		return self::select( self::where( $filter ) . " ORDER BY id DESC LIMIT $offset, $size" );
	}

	/** @return iterable<Entry> The oldest first, a few at a time. They may be deleted on the way. */
	public static function each( array $filter ): iterable {
		$last = 0;
		do {
			$batch = self::select( self::where( $filter ) . " AND id > $last ORDER BY id LIMIT " . self::BATCH );
			foreach ( $batch as $entry ) {
				$last = $entry->id;
				yield $entry;
			}
		} while ( $batch );
	}

	public static function count( array $filter ): int {
		return (int) $GLOBALS['wpdb']->get_var(
			'SELECT COUNT(*) FROM ' . Tables::entries() . self::where( $filter ),
		);
	}

	/** @return array<int, string> The titles of the forms that have entries, even deleted ones. */
	public static function form_titles(): array {
		$titles = [];
		foreach ( $GLOBALS['wpdb']->get_results(
			'SELECT form_id, MAX(id) AS latest FROM ' . Tables::entries() . ' GROUP BY form_id',
		)
			as $row
		) {
			$post = get_post( $row->form_id );
			$titles[(int) $row->form_id] = $post
				? Form_Type::title( $post )
				: (string) self::get( (int) $row->latest )?->form_title;
		}
		return $titles;
	}

	/** @param string|null $error Null once there is nothing more to mail. */
	public static function note_mail( int $id, ?string $error ): void {
		$GLOBALS['wpdb']->update(
			Tables::entries(),
			[
				'is_mailed' => (int) ( null === $error ),
				'mail_error' => wp_check_invalid_utf8( (string) $error, true ),
			],
			['id' => $id],
		);
	}

	/** With its files. One that cannot be read stays, since its files cannot be found. */
	public static function delete( Entry $entry ): bool {
		$is_deleted = $entry->is_readable && $GLOBALS['wpdb']->delete( Tables::entries(), ['id' => $entry->id] );
		array_map( [File_Store::class, 'delete'], $is_deleted ? $entry->files() : [] );
		return $is_deleted;
	}

	/** @return list<Entry> */
	private static function select( string $clauses ): array {
		$rows = $GLOBALS['wpdb']->get_results( 'SELECT * FROM ' . Tables::entries() . $clauses );
		return array_map( static fn ( object $row ): Entry => new Entry( $row ), $rows );
	}

	/** Text as it is searched: in lower case, and escaped to ASCII. */
	private static function as_words( string $text ): string {
		$lower = function_exists( 'mb_strtolower' ) ? mb_strtolower( $text, 'UTF-8' ) : strtolower( $text );
		return substr( wp_json_encode( $lower ), 1, -1 );
	}

	private static function where( array $filter ): string {
		global $wpdb;
		$where = ' WHERE 1 = 1';
		if ( ! empty( $filter['form_id'] ) ) {
			$where .= $wpdb->prepare( ' AND form_id = %d', $filter['form_id'] );
		}
		if ( '' !== ( $filter['search'] ?? '' ) ) {
			$where .= $wpdb->prepare(
				' AND words LIKE %s',
				'%' . $wpdb->esc_like( self::as_words( $filter['search'] ) ) . '%',
			);
		}
		return $where . ( empty( $filter['unmailed'] ) ? '' : ' AND is_mailed = 0' );
	}
}

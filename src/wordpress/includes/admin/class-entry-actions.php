<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** What the links and buttons of the entries' screens do. Each checks the capability and a nonce. */
final class Entry_Actions {
	public static function hook(): void {
		foreach ( ['export', 'download', 'delete', 'mail', 'dismiss'] as $action ) {
			add_action(
				"admin_post_hungryform_$action",
				static function () use ( $action ): void {
					self::authorize( "hungryform_$action" );
					self::run( $action );
					exit();
				}
			);
		}
	}

	public static function address( string $action, array $query = [] ): string {
		$query += ['action' => "hungryform_$action", '_wpnonce' => wp_create_nonce( "hungryform_$action" )];
		return add_query_arg( urlencode_deep( $query ), admin_url( 'admin-post.php' ) );
	}

	public static function run_bulk(): void {
		$action = sanitize_key( $_GET['action'] ?? '' );
		if ( isset( $_GET['filter_action'] ) || ! in_array( $action, ['delete', 'mail', 'skip_mail'], true ) ) {
			return;
		}
		self::authorize( 'bulk-entries' );
		self::change( $action, wp_parse_id_list( $_GET['entries'] ?? [] ), Entries_Screen::query() );
		exit();
	}

	public static function show_outcome(): void {
		[$action, $done, $asked] = explode( '-', sanitize_key( $_GET['hungryform_done'] ?? '' ) ) + ['', 0, 0];
		$text = match ( $action ) {
			/* translators: 1, 2: numbers of entries. */
			'delete' => __( 'Deleted: %1$d of %2$d.', 'hungryform' ),
			/* translators: 1, 2: numbers of entries. */
			'mail' => __( 'Mailed: %1$d of %2$d.', 'hungryform' ),
			default => '',
		};
		if ( $text ) {
			Notices::show( $done === $asked ? 'success' : 'error', sprintf( $text, $done, $asked ) );
		}
	}

	private static function authorize( string $nonce_action ): void {
		if ( ! current_user_can( CAPABILITY ) ) {
			wp_die(
				esc_html__( 'Only editors and administrators may read or change form entries.', 'hungryform' ),
				403,
			);
		}
		check_admin_referer( $nonce_action );
	}

	private static function run( string $action ): void {
		$id = absint( $_GET['entry'] ?? 0 );
		match ( $action ) {
			'export' => self::export(),
			'download' => self::download( Entries::get( $id ), sanitize_key( $_GET['file'] ?? '' ) ),
			'delete' => self::change( $action, [$id], [] ),
			'mail' => self::change( $action, [$id], ['entry' => $id] ),
			'dismiss' => self::dismiss(),
		};
	}

	/** @param array $query Of the screen to return to. */
	private static function change( string $action, array $ids, array $query ): void {
		$done = 0;
		foreach ( array_filter( array_map( [Entries::class, 'get'], $ids ) ) as $entry ) {
			$done += (int) match ( $action ) {
				'delete' => Entries::delete( $entry ),
				'mail' => Mailer::send( $entry ),
				'skip_mail' => Entries::note_mail( $entry->id, null ),
			};
		}
		wp_safe_redirect(
			Entries_Screen::address( $query + ['hungryform_done' => "$action-$done-" . count( $ids )] ),
		);
	}

	private static function dismiss(): void {
		Notices::dismiss_fault();
		wp_safe_redirect( wp_get_referer() ?: Entries_Screen::address() );
	}

	private static function export(): void {
		self::start_download( 'entries-' . wp_date( 'Y-m-d' ) . '.csv', 'text/csv; charset=utf-8' );
		Csv::write( Entries_Screen::filter() );
	}

	private static function download( ?Entry $entry, string $stored ): void {
		$file = array_column( $entry?->files() ?? [], null, 'stored' )[$stored] ?? null;
		$content = $file ? File_Store::read( $file ) : null;
		if ( null === $content ) {
			wp_die( esc_html__( 'This file has been deleted or damaged.', 'hungryform' ), 404 );
		}
		self::start_download( sanitize_file_name( $file['name'] ), 'application/octet-stream' );
		echo $content;
	}

	/** A browser saves it, and never shows or runs it as a page of this site. */
	private static function start_download( string $name, string $type ): void {
		// What other plugins have printed would spoil the file.
		while ( ob_get_level() && ob_end_clean() ) {
			continue;
		}
		nocache_headers();
		header( "Content-Type: $type" );
		header( "Content-Disposition: attachment; filename*=UTF-8''" . rawurlencode( $name ) );
		header( 'X-Content-Type-Options: nosniff' );
	}
}

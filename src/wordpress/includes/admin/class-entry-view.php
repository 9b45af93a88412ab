<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** One entry, with its labels and files. */
final class Entry_View {
	public static function title( Entry $entry ): string {
		/* translators: 1: the form's title, 2: the entry's number. */
		return sprintf( __( '%1$s: entry %2$d', 'hungryform' ), $entry->form_title, $entry->id );
	}

	public static function show( ?Entry $entry ): void {
		printf(
			'<h1 class="wp-heading-inline">%s</h1> ',
			$entry ? Text::escape( self::title( $entry ) ) : esc_html__( 'There is no such entry', 'hungryform' ),
		);
		printf(
			'<a class="page-title-action" href="%s">%s</a><hr class="wp-header-end">',
			esc_url( Entries_Screen::address() ),
			esc_html__( 'All entries', 'hungryform' ),
		);
		if ( ! $entry ) {
			return;
		}
		Entry_Actions::show_outcome();
		if ( ! $entry->is_mailed ) {
			/* translators: %s: the cause. */
			$text = sprintf( __( 'This entry was not mailed. %s', 'hungryform' ), $entry->mail_error );
			Notices::show(
				'error',
				$text,
				__( 'Mail it again', 'hungryform' ),
				Entry_Actions::address( 'mail', ['entry' => $entry->id] ),
			);
		}
		foreach ( $entry->cautions() as $caution ) {
			Notices::show( 'warning', $caution );
		}
		/* translators: %s: a date and time. */
		printf( '<p>%s</p>', esc_html( sprintf( __( 'Received on %s.', 'hungryform' ), $entry->date() ) ) );
		self::show_answers( $entry );
		printf(
			'<p><a class="button" href="%s" onclick="return confirm(%s)">%s</a></p>',
			esc_url( Entry_Actions::address( 'delete', ['entry' => $entry->id] ) ),
			esc_attr( wp_json_encode( __( 'Delete this entry and its files for good?', 'hungryform' ) ) ),
			esc_html__( 'Delete permanently', 'hungryform' ),
		);
	}

	private static function show_answers( Entry $entry ): void {
		$pages = [];
		foreach ( $entry->answers as $answer ) {
			$pages[$answer['page']][] = $answer;
		}
		foreach ( $pages as $page => $answers ) {
			echo '' === $page ? '' : '<h2>' . Text::escape( (string) $page ) . '</h2>',
				'<table class="widefat striped hungryform-answers"><tbody>';
			foreach ( $answers as $answer ) {
				printf(
					'<tr><th scope="row">%s</th><td>%s</td></tr>',
					Text::escape( $answer['label'] ),
					self::answer_html( $entry, $answer ),
				);
			}
			echo '</tbody></table>';
		}
	}

	private static function answer_html( Entry $entry, array $answer ): string {
		if ( '' === $answer['text'] ) {
			return '<em>' . esc_html__( 'Not answered', 'hungryform' ) . '</em>';
		}
		$link_to = static fn ( array $file ): string => sprintf(
			'<a href="%s"><bdi>%s</bdi></a> (%s)',
			esc_url( Entry_Actions::address( 'download', ['entry' => $entry->id, 'file' => $file['stored']] ) ),
			Text::escape( $file['name'] ),
			esc_html( size_format( $file['size'] ) ),
		);
		return $answer['files']
			? implode( '<br>', array_map( $link_to, $answer['files'] ) )
			: '<bdi>' . Text::escape( $answer['text'] ) . '</bdi>';
	}
}

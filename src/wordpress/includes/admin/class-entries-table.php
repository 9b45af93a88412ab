<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** The list of entries. */
final class Entries_Table extends \WP_List_Table {
	private const PER_PAGE = 20;
	private const ANSWERS_SHOWN = 3;

	public function __construct( private array $filter ) {
		parent::__construct( ['plural' => 'entries', 'singular' => 'entry'] );
	}

	public function prepare_items(): void {
		$this->_column_headers = [$this->get_columns(), [], [], 'entry'];
		$this->set_pagination_args(
			[
				'total_items' => Entries::count( $this->filter ),
				'per_page' => self::PER_PAGE,
			]
		);
		$this->items = Entries::page(
			$this->filter,
			( $this->get_pagenum() - 1 ) * self::PER_PAGE,
			self::PER_PAGE,
		);
	}

	public function get_columns(): array {
		return [
			'cb' => '<input type="checkbox">',
			'entry' => __( 'Entry', 'hungryform' ),
			'answers' => __( 'Answers', 'hungryform' ),
			'checked' => __( 'Checked', 'hungryform' ),
			'received' => __( 'Received', 'hungryform' ),
		];
	}

	public function no_items(): void {
		esc_html_e( 'No entries found.', 'hungryform' );
	}

	protected function get_views(): array {
		$views = [];
		foreach ( ['all' => __( 'All', 'hungryform' ), 'unmailed' => __( 'Not mailed', 'hungryform' )]
			as $name => $label
		) {
			$query = 'all' === $name ? [] : ['unmailed' => 1];
			$current =
				(bool) $query === $this->filter['unmailed'] ? ' class="current" aria-current="page"' : '';
			$views[$name] = sprintf(
				'<a href="%s"%s>%s <span class="count">(%d)</span></a>',
				esc_url( Entries_Screen::address( $query ) ),
				$current,
				esc_html( $label ),
				Entries::count( $query ),
			);
		}
		return $views;
	}

	protected function get_bulk_actions(): array {
		return [
			'mail' => __( 'Mail again', 'hungryform' ),
			'skip_mail' => __( 'Mark as needing no mail', 'hungryform' ),
			'delete' => __( 'Delete permanently', 'hungryform' ),
		];
	}

	protected function extra_tablenav( mixed $which ): void {
		if ( 'top' !== $which ) {
			return;
		}
		printf(
			'<div class="alignleft actions"><select name="form" aria-label="%s"><option value="">%s</option>',
			esc_attr__( 'Form', 'hungryform' ),
			esc_html__( 'All forms', 'hungryform' ),
		);
		foreach ( Entries::form_titles() as $id => $title ) {
			printf(
				'<option value="%d"%s>%s</option>',
				$id,
				selected( $id, $this->filter['form_id'], false ),
				Text::escape( $title ),
			);
		}
		echo '</select>';
		submit_button( __( 'Filter', 'hungryform' ), '', 'filter_action', false );
		echo '</div>';
	}

	protected function column_cb( mixed $entry ): string {
		return sprintf(
			'<input type="checkbox" name="entries[]" value="%d" aria-label="%s">',
			$entry->id,
			Text::escape( Entry_View::title( $entry ) ),
		);
	}

	protected function column_entry( Entry $entry ): string {
		$link = sprintf(
			'<a class="row-title" href="%s">%s</a>',
			esc_url( Entries_Screen::address( ['entry' => $entry->id] ) ),
			Text::escape( Entry_View::title( $entry ) ),
		);
		return $link .
			( $entry->is_mailed
				? ''
				: '<br><strong class="hungryform-failed">' .
					esc_html__( 'Not mailed', 'hungryform' ) .
					'</strong>' );
	}

	protected function column_answers( Entry $entry ): string {
		$given = array_filter(
			$entry->answers,
			static fn ( array $answer ): bool => '' !== $answer['text'] && ! $answer['secret'],
		);
		$lines = [];
		foreach ( array_slice( $given, 0, self::ANSWERS_SHOWN ) as ['label' => $label, 'text' => $text] ) {
			$start = mb_substr( $text, 0, 80 );
			$lines[] = sprintf(
				'<strong>%s</strong> <bdi>%s</bdi>',
				Text::escape( $label ),
				Text::escape( $start === $text ? $text : "{$start}…" ),
			);
		}
		return $entry->is_readable ? implode( '<br>', $lines ) : Text::escape( $entry->cautions()[0] );
	}

	protected function column_checked( Entry $entry ): string {
		return $entry->is_checked()
			? esc_html__( 'On the server', 'hungryform' )
			: esc_html__( 'Only in the browser', 'hungryform' );
	}

	protected function column_received( Entry $entry ): string {
		return esc_html( $entry->date() );
	}
}

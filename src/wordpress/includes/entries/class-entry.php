<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** One stored post. It holds its own labels, so that it reads the same after its form has changed or gone. */
final class Entry {
	/** Every later release opens this one. docs/cms.md describes it. */
	public const FORMAT = 1;

	public int $id;
	public int $form_id;
	public int $time;
	public bool $is_mailed;
	public string $mail_error;
	/** False if it is damaged, or of a later format. */
	public bool $is_readable;
	public string $form_title;
	/** @var list<array> */
	public array $answers;
	private array $data;

	public function __construct( object $row ) {
		$this->id = (int) $row->id;
		$this->form_id = (int) $row->form_id;
		$this->time = strtotime( "$row->created_gmt UTC" );
		$this->is_mailed = (bool) $row->is_mailed;
		$this->mail_error = $row->mail_error;
		$this->data = self::FORMAT === (int) $row->format ? (array) json_decode( $row->data, true ) : [];
		$this->is_readable = isset( $this->data['answers'] );
		$this->form_title = $this->data['form'] ?? '';
		$this->answers = $this->data['answers'] ?? [];
	}

	public function is_checked(): bool {
		return $this->data['checked'] ?? false;
	}

	/** In the site's time zone and format. */
	public function date(): string {
		return wp_date( get_option( 'date_format' ) . ' ' . get_option( 'time_format' ), $this->time );
	}

	/** @return list<array{name: string, size: int, stored: string, secret: string}> */
	public function files(): array {
		return array_merge( ...array_column( $this->answers, 'files' ) );
	}

	/** @return list<string> What its reader should know before trusting it. */
	public function cautions(): array {
		if ( ! $this->is_readable ) {
			return [
				__(
					'This entry is damaged, or was stored by a later version of HungryForm. It has not been changed.',
					'hungryform',
				),
			];
		}
		$unchecked = array_filter( $this->answers, static fn ( array $answer ): bool => ! $answer['checked'] );
		$left_out = $this->data['left_out'];
		return array_values(
			array_filter(
				[
					! $this->is_checked()
					? __(
						'The rules and totals were checked only in the visitor’s browser, so a sender could have changed any of them.',
						'hungryform',
					)
					: '',
					$this->is_checked() && $unchecked
					? sprintf(
						/* translators: %s: a list of labels. */
						__( 'The server has no rules for these, and did not check them: %s', 'hungryform' ),
						implode( ', ', array_column( $unchecked, 'label' ) ),
					)
					: '',
					$this->data['earlier']
					? __(
						'It was sent from an earlier version of the form, as by a cached page, and follows that version’s rules.',
						'hungryform',
					)
					: '',
					$left_out
					? sprintf(
						/* translators: %d: a number of keys. */
						_n(
							'%d posted key is not the form’s own, and was left out.',
							'%d posted keys are not the form’s own, and were left out.',
							$left_out,
							'hungryform',
						),
						$left_out,
					)
					: '',
				]
			),
		);
	}
}

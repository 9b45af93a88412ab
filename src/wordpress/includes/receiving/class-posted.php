<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** The keys and values of a post, as they were sent and within the library's default limits. */
final class Posted {
	/** The key under which scripts/form.ts sends them all. */
	private const ENVELOPE = 'hungryform';
	private const MOST_KEYS = 20000;
	private const MOST_TEXT = MB_IN_BYTES;
	private const MOST_FILES = 25 * MB_IN_BYTES;
	private const LONGEST_VALUE = 100000;

	/** @var array<string, list<string|Upload>> */
	public array $values = [];
	private int $keys = 0;
	private int $text = 0;
	private int $files = 0;

	public function __construct( \WP_REST_Request $request ) {
		$largest = wp_convert_hr_to_bytes( ini_get( 'post_max_size' ) );
		if ( $largest > 0 && (int) $request->get_header( 'content-length' ) > $largest ) {
			throw new Refusal(
				413,
				sprintf(
					/* translators: %s: a size. */
					__(
						'The answers and files are too large. This site takes at most %s at a time.',
						'hungryform',
					),
					size_format( $largest ),
				),
			);
		}
		$envelope = $request->get_body_params()[self::ENVELOPE] ?? null;
		if ( is_string( $envelope ) ) {
			$this->read_envelope( $envelope, $request->get_file_params() );
		} elseif ( 'application/x-www-form-urlencoded' === ( $request->get_content_type()['value'] ?? '' ) ) {
			$this->read_pairs( $request->get_body() );
		} else {
			// Of any other multipart body, PHP drops repeated keys and those past max_input_vars, and tells no one.
			throw Refusal::unreadable( __( 'they were not sent by this form’s script.', 'hungryform' ) );
		}
	}

	/** Removes a key, and tells whether it held anything. */
	public function take( string $key ): bool {
		$values = $this->values[$key] ?? [];
		unset( $this->values[$key] );
		return self::holds_anything( $values );
	}

	public static function holds_anything( array $values ): bool {
		return (bool) array_filter( $values, static fn ( mixed $value ): bool => '' !== $value );
	}

	private function read_envelope( string $json, array $files ): void {
		$entries = json_decode( $json, true, 3 );
		foreach ( is_array( $entries ) ? $entries : [null] as $entry ) {
			[$key, $text, $file_key] = ( is_array( $entry ) ? $entry : [] ) + [null, null, ''];
			if ( ! is_string( $key ) || ! is_string( $text ) || ! is_string( $file_key ) ) {
				throw Refusal::unreadable( __( 'they are not a list of keys and values.', 'hungryform' ) );
			}
			$this->add(
				$key,
				'' === $file_key ? $text : Upload::received( $key, $text, $files[$file_key] ?? null ),
			);
		}
	}

	private function read_pairs( string $body ): void {
		foreach ( array_filter( explode( '&', $body, self::MOST_KEYS + 1 ), 'strlen' ) as $pair ) {
			[$key, $text] = array_map( 'urldecode', explode( '=', $pair, 2 ) + ['', ''] );
			if ( ! preg_match( '//u', "$key=$text" ) ) {
				throw Refusal::unreadable( __( 'they are not UTF-8.', 'hungryform' ) );
			}
			$this->add( $key, $text );
		}
	}

	private function add( string $key, string|Upload $value ): void {
		$value = is_string( $value ) ? preg_replace( '/\r\n?/', "\n", $value ) : $value;
		$text = is_string( $value ) ? $value : $value->name;
		$this->values[$key][] = $value;
		// The honeypot is ours, and takes nothing from what the form may send.
		if ( Form::HONEYPOT === $key && [''] === $this->values[$key] ) {
			return;
		}
		$this->text += strlen( $key . $text );
		$this->files += is_string( $value ) ? 0 : $value->size;
		$refuse = static fn ( string $message, int $limit, string $about = '' ): Refusal => new Refusal(
			413,
			[
				$about => sprintf( $message, number_format_i18n( $limit ) ),
			]
		);
		if ( ++$this->keys > self::MOST_KEYS ) {
			/* translators: %s: a number. */
			throw $refuse( __( 'There are too many answers to send (limit: %s)', 'hungryform' ), self::MOST_KEYS );
		}
		if ( $this->text > self::MOST_TEXT ) {
			throw $refuse(
				/* translators: %s: a number. */
				__( 'There is too much text to send (limit in bytes: %s)', 'hungryform' ),
				self::MOST_TEXT,
			);
		}
		if ( $this->files > self::MOST_FILES ) {
			throw $refuse(
				/* translators: %s: a number. */
				__( 'The files are too large to send (limit in bytes: %s)', 'hungryform' ),
				self::MOST_FILES,
			);
		}
		if ( strlen( $text ) > self::LONGEST_VALUE && preg_match_all( '/./su', $text ) > self::LONGEST_VALUE ) {
			throw $refuse(
				/* translators: %s: a number. */
				__( 'This answer is too long (character limit: %s)', 'hungryform' ),
				self::LONGEST_VALUE,
				$key,
			);
		}
	}
}

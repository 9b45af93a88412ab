<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** Runs `hungryform validate` with the Node that wp-config.php names. */
final class Node_Check {
	/** The browser gives up after 30. */
	private const MOST_SECONDS = 20;

	public static function is_set_up(): bool {
		return defined( 'HUNGRYFORM_NODE' ) && HUNGRYFORM_NODE;
	}

	/**
	 * @return array{values: array, unknown: list<string>} Of a valid post.
	 * @throws Refusal Also if the check could not run, since the site relies on it.
	 */
	public static function run( Form $form, Posted $posted, string $page_language ): array {
		$markup = self::scratch_file();
		self::write( $markup, $form->for_visitors() );
		$arguments = [
			'validate',
			stream_get_meta_data( $markup )['uri'],
			'--today=' . current_time( 'Y-m-d' ),
			'--lang=' . ( $form->language() ?: $page_language ),
		];
		foreach ( defined( 'HUNGRYFORM_IMPORT' ) ? (array) HUNGRYFORM_IMPORT : [] as $module ) {
			$arguments[] = "--import=$module";
		}
		[$output, $complaint] = self::execute( $arguments, self::as_multipart( $posted ) );
		$result = json_decode( $output, true );
		if ( ! isset( $result['valid'], $result['values'], $result['unknown'] ) ) {
			$complaint = str_replace( $arguments[1], $form->title, $complaint );
			throw Refusal::site_fault(
				sprintf(
					/* translators: 1: the path of Node, 2: what it printed. */
					__( 'HUNGRYFORM_NODE (%1$s) could not check the answers: %2$s', 'hungryform' ),
					HUNGRYFORM_NODE,
					trim( $complaint ) ?: __( 'it printed no result.', 'hungryform' ),
				),
			);
		}
		return $result['valid'] ? $result : throw new Refusal( 422, $result['errors'] );
	}

	/** @return resource */
	private static function as_multipart( Posted $posted ): mixed {
		$body = self::scratch_file();
		$boundary = bin2hex( random_bytes( 20 ) );
		$quote = static fn ( string|int $name ): string => '"' .
			strtr( (string) $name, ['"' => '%22', "\r" => '%0D', "\n" => '%0A'] ) .
			'"';
		foreach ( $posted->values as $key => $values ) {
			foreach ( $values as $value ) {
				$head = "--$boundary\r\nContent-Disposition: form-data; name={$quote($key)}";
				if ( $value instanceof Upload ) {
					$head .=
						"; filename={$quote($value->name)}\r\nContent-Type: " .
						( wp_check_filetype( $value->name, wp_get_mime_types() )['type'] ?:
							'application/octet-stream' );
				}
				self::write( $body, "$head\r\n\r\n" );
				self::write( $body, $value instanceof Upload ? file_get_contents( $value->path ) : $value );
				self::write( $body, "\r\n" );
			}
		}
		self::write( $body, "--$boundary--\r\n" );
		rewind( $body );
		return $body;
	}

	/**
	 * With no shell, and with files for pipes, which cannot fill up and block.
	 *
	 * @param resource $input
	 * @return array{string, string} Standard output and error.
	 */
	private static function execute( array $arguments, mixed $input ): array {
		if ( ! function_exists( 'proc_open' ) ) {
			return ['', __( 'this host has disabled proc_open.', 'hungryform' )];
		}
		$streams = [$input, self::scratch_file(), self::scratch_file()];
		// A warning would spoil the JSON of the reply.
		$process = @proc_open(
			[HUNGRYFORM_NODE, dirname( PLUGIN_FILE ) . '/node/hungryform.mjs', ...$arguments],
			$streams,
			$pipes,
		);
		if ( ! $process ) {
			return ['', error_get_last()['message'] ?? ''];
		}
		for ( $deadline = time() + self::MOST_SECONDS;
			( $status = proc_get_status( $process ) )['running'];
			usleep( 5000 )
		) {
			if ( time() > $deadline ) {
				proc_terminate( $process, 9 );
				return ['', __( 'it took too long.', 'hungryform' )];
			}
		}
		$read = static fn ( mixed $file ): string => rewind( $file ) ? stream_get_contents( $file ) : '';
		return 127 === $status['exitcode']
			? ['', __( 'there is no such program.', 'hungryform' )]
			: [$read( $streams[1] ), $read( $streams[2] )];
	}

	/** @return resource PHP deletes it when it is closed. */
	private static function scratch_file(): mixed {
		return tmpfile() ?: throw Refusal::site_fault( __( 'PHP could not make a temporary file.', 'hungryform' ) );
	}

	/** @param resource $file */
	private static function write( mixed $file, string $bytes ): void {
		if ( strlen( $bytes ) !== @fwrite( $file, $bytes ) ) {
			throw Refusal::site_fault( __( 'PHP could not write a temporary file.', 'hungryform' ) );
		}
	}
}

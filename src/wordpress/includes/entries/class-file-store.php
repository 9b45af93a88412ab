<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/**
 * Visitors' files, under uploads/hungryform/. A web server may hand out or run whatever is there, and nginx reads no
 * .htaccess. So each has a random name, and is encrypted with a key that only its entry holds.
 */
final class File_Store {
	private const PIECE = 256 * KB_IN_BYTES;

	/** @return array{name: string, size: int, stored: string, secret: string} */
	public static function add( Upload $upload ): array {
		$key = sodium_crypto_secretbox_keygen();
		$file = [
			'name' => $upload->name,
			'size' => $upload->size,
			'stored' => bin2hex( random_bytes( 16 ) ),
			'secret' => bin2hex( $key ),
		];
		$source = fopen( $upload->path, 'rb' );
		// A warning would spoil the JSON of the reply.
		$target = self::make_folder() ? @fopen( self::path( $file ), 'xb' ) : false;
		$is_written = $source && $target;
		for ( $index = 0; $is_written && '' !== ( $piece = stream_get_contents( $source, self::PIECE ) ); $index++ ) {
			$sealed = sodium_crypto_secretbox( $piece, self::nonce( $index ), $key );
			$is_written = strlen( $sealed ) === @fwrite( $target, $sealed );
		}
		if ( ! $is_written || ! fclose( $target ) ) {
			self::delete( $file );
			throw Refusal::site_fault(
				/* translators: %s: a folder. */
				sprintf( __( 'A file could not be written to %s.', 'hungryform' ), self::folder() ),
			);
		}
		return $file;
	}

	/** Gives null if the file is missing or damaged. */
	public static function read( array $file ): ?string {
		$source = is_readable( self::path( $file ) ) ? fopen( self::path( $file ), 'rb' ) : false;
		$content = '';
		for ( $index = 0;
			$source &&
			'' !== ( $sealed = stream_get_contents( $source, self::PIECE + SODIUM_CRYPTO_SECRETBOX_MACBYTES ) );
			$index++
		) {
			$content .= sodium_crypto_secretbox_open( $sealed, self::nonce( $index ), hex2bin( $file['secret'] ) );
		}
		return $source && strlen( $content ) === $file['size'] ? $content : null;
	}

	public static function delete( array $file ): void {
		wp_delete_file( self::path( $file ) );
	}

	/** Each key is used for one file, so a piece's number will do. */
	private static function nonce( int $index ): string {
		return str_pad( pack( 'N', $index ), SODIUM_CRYPTO_SECRETBOX_NONCEBYTES, "\0" );
	}

	private static function folder(): string {
		return wp_get_upload_dir()['basedir'] . '/hungryform';
	}

	private static function path( array $file ): string {
		return self::folder() . '/' . basename( $file['stored'] );
	}

	private static function make_folder(): bool {
		$index = self::folder() . '/index.html';
		return is_file( $index ) || ( wp_mkdir_p( self::folder() ) && @touch( $index ) );
	}
}

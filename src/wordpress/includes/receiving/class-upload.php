<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** A file that has come with a post. */
final class Upload {
	public function __construct( public string $name, public string $path, public int $size ) {}

	/** @param array{tmp_name: string, error: int, size: int}|null $file Null if PHP has dropped it. */
	public static function received( string $key, string $name, ?array $file ): Upload {
		$error = $file['error'] ?? null;
		if ( UPLOAD_ERR_OK === $error && is_string( $file['tmp_name'] ) && is_uploaded_file( $file['tmp_name'] ) ) {
			return new self( $name, $file['tmp_name'], $file['size'] );
		}
		throw match ( $error ) {
			null => new Refusal(
				413,
				[
					$key => sprintf(
					/* translators: %d: a number of files. */
						__( 'This site takes at most %d files at a time.', 'hungryform' ),
						ini_get( 'max_file_uploads' ),
					),
				]
			),
			UPLOAD_ERR_INI_SIZE => new Refusal(
				413,
				[
					$key => sprintf(
					/* translators: 1: a file's name, 2: a size. */
						__( '“%1$s” is too large. This site takes files of at most %2$s.', 'hungryform' ),
						$name,
						size_format( wp_max_upload_size() ),
					),
				]
			),
			UPLOAD_ERR_NO_TMP_DIR, UPLOAD_ERR_CANT_WRITE, UPLOAD_ERR_EXTENSION => Refusal::site_fault(
				__( 'PHP could not keep an uploaded file.', 'hungryform' ),
			),
			default => new Refusal(
				400,
				[
				/* translators: %s: a file's name. */
					$key => sprintf( __( '“%s” did not arrive whole. Choose it again.', 'hungryform' ), $name ),
				]
			),
		};
	}

	/** WordPress looks at both the name and the content. */
	public function is_allowed(): bool {
		$types = get_allowed_mime_types();
		// Editors may upload these, and a visitor may be an editor.
		unset( $types['htm|html'], $types['js'] );
		return (bool) wp_check_filetype_and_ext( $this->path, $this->name, $types )['type'];
	}
}

<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** Why a post was not stored, in words for the visitor. */
final class Refusal extends \Exception {
	/** By the key of the field, or by "" for the whole post. */
	public array $errors;

	public function __construct( public int $status, string|array $errors, public array $headers = [] ) {
		parent::__construct();
		$this->errors = is_string( $errors ) ? ['' => $errors] : $errors;
	}

	public static function unreadable( string $cause ): Refusal {
		/* translators: %s: the cause. */
		return new self( 400, sprintf( __( 'The answers could not be read: %s', 'hungryform' ), $cause ) );
	}

	/** The fault is the site's, so its owner is told the cause. */
	public static function site_fault( string $cause ): Refusal {
		Notices::report_fault( $cause );
		return new self(
			503,
			__(
				'Your answers could not be stored, because of a fault on this site. They are still here, so you can try again later.',
				'hungryform',
			),
		);
	}
}

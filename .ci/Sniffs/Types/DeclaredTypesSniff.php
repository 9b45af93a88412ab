<?php
declare( strict_types=1 );

namespace HungryForm\Sniffs\Types;

use PHP_CodeSniffer\Files\File;
use PHP_CodeSniffer\Sniffs\Sniff;

/** Every parameter and every result has a declared type. */
final class DeclaredTypesSniff implements Sniff {
	public function register(): array {
		return [T_FUNCTION, T_CLOSURE, T_FN];
	}

	public function process( File $file, mixed $position ): void {
		foreach ( $file->getMethodParameters( $position ) as $parameter ) {
			if ( '' === $parameter['type_hint'] ) {
				$file->addError( "{$parameter['name']} has no type", $position, 'Parameter' );
			}
		}
		$is_constructor = T_FUNCTION === $file->getTokens()[$position]['code'] && '__construct' === $file->getDeclarationName( $position );
		if ( ! $is_constructor && '' === $file->getMethodProperties( $position )['return_type'] ) {
			$file->addError( 'The result has no type', $position, 'Result' );
		}
	}
}

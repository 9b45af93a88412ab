<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** An element of a form's markup. */
final class Element {
	/** @var list<Element|string> */
	public array $nodes = [];

	/** @param array<string, string> $attributes With their character references read. */
	public function __construct( public string $tag, public array $attributes = [] ) {}

	public function get( string $attribute ): ?string {
		return $this->attributes[$attribute] ?? null;
	}

	/** As the library reads a flag: templates write `multiple="false"` and mean it. */
	public function has_flag( string $attribute ): bool {
		return ! preg_match( '/^\s*(false|0|no|off|null|undefined)\s*$/i', $this->get( $attribute ) ?? 'false' );
	}

	/** @return list<Element> */
	public function children(): array {
		return array_values( array_filter( $this->nodes, 'is_object' ) );
	}

	/** @return list<Element> */
	public function find_all( string $tag ): array {
		$found = [];
		foreach ( $this->children() as $child ) {
			array_push( $found, ...$tag === $child->tag ? [$child] : [], ...$child->find_all( $tag ) );
		}
		return $found;
	}

	/** Its text, with white space collapsed. */
	public function words(): string {
		return trim( preg_replace( '/[\t\n\f\r ]+/', ' ', $this->text() ), ' ' );
	}

	private function text(): string {
		return implode(
			array_map(
				static fn ( Element|string $node ): string => is_string( $node ) ? $node : $node->text(),
				$this->nodes,
			),
		);
	}
}

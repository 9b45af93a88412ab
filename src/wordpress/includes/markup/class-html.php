<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** Reads and rewrites tags. WordPress 6.1 has no HTML parser, and PHP's DOM extension is optional. */
final class Html {
	private const ATTRIBUTE = '([^\s/>][^\s/>=]*+)(?:\s*+=\s*+(?|"([^"]*+)"|\'([^\']*+)\'|([^\s>]*+)))?';
	private const INSIDE_TAG = '(?:=\s*+"[^"]*+"|=\s*+\'[^\']*+\'|[^>])*+';
	/** Comments, and elements whose content is not markup. */
	private const OPAQUE =
		'<!--.*?-->|<(?<raw>script|style|textarea)(?=[\s/>])(?<raw_inside>' .
		self::INSIDE_TAG .
		')>.*?</\k<raw>\s*>';
	private const TOKEN =
		'#' . self::OPAQUE . '|<(?<end>/?)(?<tag>[a-z][^\s/>]*+)(?<inside>' . self::INSIDE_TAG . ')>#is';
	/** Each of these ends a `<p>`. */
	private const BLOCK = '/^(p|div|h[1-6r]|[dou]l|li|table|section|article|aside|nav|header|footer|details|fieldset|figure|blockquote|pre)$/';
	private const VOID = [
		'area',
		'br',
		'col',
		'embed',
		'hr',
		'img',
		'input',
		'link',
		'meta',
		'source',
		'track',
		'wbr',
	];

	/** Gives a nameless element that holds it all. */
	public static function parse( string $html ): Element {
		$open = [new Element( '' )];
		$position = 0;
		foreach ( self::tokens( $html ) as $token ) {
			end( $open )->nodes[] = self::decode( substr( $html, $position, $token['start'] - $position ) );
			$position = $token['stop'];
			$tag = $token['tag'];
			if ( $token['is_end'] ) {
				$open = self::close( $open, $tag );
				continue;
			}
			if ( preg_match( self::BLOCK, $tag ) ) {
				$open = self::close( $open, 'p' );
			}
			if ( 'option' === end( $open )->tag && in_array( $tag, ['option', 'optgroup'], true ) ) {
				array_pop( $open );
			}
			$element = new Element( $tag, self::attributes( $token['inside'] ) );
			end( $open )->nodes[] = $element;
			if ( ! $token['is_whole'] && ! in_array( $tag, self::VOID, true ) ) {
				$open[] = $element;
			}
		}
		return $open[0];
	}

	/** @param callable(Element): ?string $rewrite Gives what is to stand for a start tag, or null to leave it. */
	public static function rewrite_start_tags( string $html, callable $rewrite ): string {
		$result = '';
		$position = 0;
		foreach ( self::tokens( $html ) as $token ) {
			$new =
				$token['is_end'] || $token['is_whole']
					? null
					: $rewrite( new Element( $token['tag'], self::attributes( $token['inside'] ) ) );
			if ( null !== $new ) {
				$result .= substr( $html, $position, $token['start'] - $position ) . $new;
				$position = $token['stop'];
			}
		}
		return $result . substr( $html, $position );
	}

	/** @param callable(string): string $replace Is given the markup of each whole `<hf-form>`. */
	public static function replace_forms( string $html, callable $replace ): string {
		$result = '';
		$position = 0;
		$start = null;
		foreach ( false === stripos( $html, '<hf-form' ) ? [] : self::tokens( $html ) as $token ) {
			if ( 'hf-form' === $token['tag'] && ! $token['is_end'] ) {
				$start ??= $token['start'];
			} elseif ( 'hf-form' === $token['tag'] && null !== $start ) {
				$result .=
					substr( $html, $position, $start - $position ) .
					$replace( substr( $html, $start, $token['stop'] - $start ) );
				$position = $token['stop'];
				$start = null;
			}
		}
		return $result . substr( $html, $position );
	}

	public static function start_tag( Element $element ): string {
		$tag = "<$element->tag";
		foreach ( $element->attributes as $name => $value ) {
			// Not esc_attr(), which would leave a value that reads "&amp;" to be read as "&".
			$tag .= " $name=\"" . htmlspecialchars( $value, ENT_COMPAT | ENT_SUBSTITUTE ) . '"';
		}
		return "$tag>";
	}

	/**
	 * As in a browser, the end tag of one of our elements is ignored while a block within it is still open.
	 *
	 * @param list<Element> $open
	 * @return list<Element>
	 */
	private static function close( array $open, string $tag ): array {
		$tags = array_column( $open, 'tag' );
		$depth = array_search( $tag, array_reverse( $tags, true ), true );
		$is_ignored =
			! $depth || ( str_contains( $tag, '-' ) && preg_grep( self::BLOCK, array_slice( $tags, $depth ) ) );
		return $is_ignored ? $open : array_slice( $open, 0, $depth );
	}

	/** @return iterable<array{tag: string, inside: string, is_end: bool, is_whole: bool, start: int, stop: int}> */
	private static function tokens( string $html ): iterable {
		for ( $stop = 0;
			preg_match( self::TOKEN, $html, $match, PREG_OFFSET_CAPTURE | PREG_UNMATCHED_AS_NULL, $stop );

		) {
			$stop = $match[0][1] + strlen( $match[0][0] );
			$tag = $match['tag'][0] ?? $match['raw'][0];
			yield [
				'tag' => strtolower( $tag ?? '#comment' ),
				'inside' => $match['inside'][0] ?? ( $match['raw_inside'][0] ?? '' ),
				'is_end' => '/' === $match['end'][0],
				'is_whole' => null === $match['tag'][0],
				'start' => $match[0][1],
				'stop' => $stop,
			];
		}
	}

	/** @return array<string, string> */
	private static function attributes( string $inside ): array {
		preg_match_all( '#' . self::ATTRIBUTE . '#', $inside, $matches, PREG_SET_ORDER );
		$attributes = [];
		foreach ( $matches as $match ) {
			$attributes[strtolower( $match[1] )] ??= self::decode( $match[2] ?? '' );
		}
		return $attributes;
	}

	private static function decode( string $text ): string {
		return html_entity_decode( $text, ENT_QUOTES | ENT_HTML5 | ENT_SUBSTITUTE, 'UTF-8' );
	}
}

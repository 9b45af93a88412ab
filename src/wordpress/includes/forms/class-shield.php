<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** Keeps markup from every filter of WordPress, themes and plugins, by putting it in only when the page is complete. */
final class Shield {
	/** @var array<string, string>|null Markup by the token in its placeholder. Null while no page is being gathered. */
	private static ?array $held = null;

	public static function hook(): void {
		// Last, so that a buffer which a cache has opened gets the finished page.
		add_action( 'template_redirect', [self::class, 'start'], PHP_INT_MAX );
		// For content that is drawn outside a page, as by the REST API.
		add_filter( 'no_texturize_tags', static fn ( array $tags ): array => [...$tags, 'hf-form'] );
	}

	public static function start(): void {
		if ( ! is_feed() ) {
			self::$held = [];
			ob_start( [self::class, 'release'] );
		}
	}

	/** Gives what is to stand for the markup until then. */
	public static function hold( string $markup ): string {
		if ( null === self::$held ) {
			return $markup;
		}
		// Keyed, so that no author can write one.
		$token = wp_hash( $markup );
		self::$held[$token] = self::release( $markup );
		return "<div data-hungryform=\"$token\"></div>";
	}

	/** A filter may have added an attribute to a placeholder, or a minifier taken its quotes. */
	public static function release( string $html ): string {
		$placeholder = '#<div\s[^<>]*?data-hungryform=["\']?(\w{32})[^<>]*+>\s*</div>#';
		$markup_of = static fn ( array $match ): string => self::$held[$match[1]] ?? $match[0];
		return self::$held ? preg_replace_callback( $placeholder, $markup_of, $html ) ?? $html : $html;
	}
}

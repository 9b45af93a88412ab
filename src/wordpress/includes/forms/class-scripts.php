<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** The built scripts, and which of them a form needs. */
final class Scripts {
	/** As in core/messages/translate.ts. */
	private const FALLBACKS = ['no' => 'nb', 'nn' => 'nb', 'zh-tw' => 'zh-hant', 'zh-hk' => 'zh-hant', 'zh-mo' => 'zh-hant'];

	public static function enqueue_for( string $markup ): void {
		self::register( 'form' );
		wp_enqueue_script( 'hungryform-form' );
		$before = ['hungryform-form'];
		foreach ( self::needed_by( $markup ) as $name ) {
			wp_enqueue_script( self::register( $name, $before ) );
			$before[] = self::handle( $name );
		}
	}

	/** @return list<string> In the order of loading. The languages come first, so that no English shows. */
	private static function needed_by( string $markup ): array {
		preg_match_all( '/\slang\s*=\s*["\']?([\w-]+)/i', $markup, $matches );
		$languages = array_filter(
			array_map( [self::class, 'language_file'], [get_bloginfo( 'language' ), ...$matches[1]] ),
		);
		$has_extras = preg_match( '#<(' . strtr( Tags::EXTRAS, ' ', '|' ) . ')[\s/>]#i', $markup );
		return [...array_unique( $languages ), 'hungryform', ...$has_extras ? ['hungryform-extras'] : []];
	}

	/** `de-AT` falls back to `de`. */
	public static function language_file( string $tag ): ?string {
		for ( $parts = preg_split( '/[-_]/', strtolower( $tag ) ); $parts; array_pop( $parts ) ) {
			$name = 'locales/' . ( self::FALLBACKS[implode( '-', $parts )] ?? implode( '-', $parts ) );
			if ( is_file( self::path( $name ) ) ) {
				return $name;
			}
		}
		return null;
	}

	/** Gives the handle. */
	public static function register( string $name, array $dependencies = [] ): string {
		wp_register_script( self::handle( $name ), self::address( $name ), $dependencies, null, true );
		if ( in_array( 'wp-i18n', $dependencies, true ) ) {
			wp_set_script_translations( self::handle( $name ), 'hungryform' );
		}
		return self::handle( $name );
	}

	/** Makes `$data` a global of the page, before the script runs. */
	public static function give( string $name, string $variable, array $data ): void {
		wp_add_inline_script(
			self::handle( $name ),
			"var $variable = " . wp_json_encode( $data, JSON_HEX_TAG ) . ';',
			'before',
		);
	}

	public static function address( string $name ): string {
		return add_query_arg(
			'ver',
			filemtime( self::path( $name ) ),
			plugins_url( "assets/$name.min.js", PLUGIN_FILE ),
		);
	}

	private static function path( string $name ): string {
		return dirname( PLUGIN_FILE ) . "/assets/$name.min.js";
	}

	private static function handle( string $name ): string {
		return str_starts_with( $name, 'hungryform' ) ? $name : 'hungryform-' . strtr( $name, '/', '-' );
	}
}

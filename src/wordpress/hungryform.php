<?php
/**
 * Plugin Name:       HungryForm
 * Description:       Multi-page, conditional forms in plain HTML, with their entries stored, mailed and exported.
 * Version:           {{version}}
 * Requires at least: 6.1
 * Requires PHP:      8.0
 * License:           MIT
 * Text Domain:       hungryform
 * Update URI:        false
 */

declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

const PLUGIN_FILE = __FILE__;

/** Editors and up have it. It lets them write forms and read entries. */
const CAPABILITY = 'edit_others_pages';

spl_autoload_register(
	static function ( string $name ): void {
		if ( ! str_starts_with( $name, __NAMESPACE__ . '\\' ) ) {
			return;
		}
		$file = 'class-' . strtolower( strtr( substr( $name, strlen( __NAMESPACE__ ) + 1 ), '_', '-' ) ) . '.php';
		foreach ( ['markup', 'forms', 'receiving', 'entries', 'admin'] as $folder ) {
			if ( is_file( __DIR__ . "/includes/$folder/$file" ) ) {
				require __DIR__ . "/includes/$folder/$file";
			}
		}
	}
);

// There is no hook for deactivating or deleting the plugin, so neither removes a form or an entry.
Tables::hook();
Form_Type::hook();
Placement::hook();
Pasted_Forms::hook();
Shield::hook();
Endpoint::hook();
Privacy::hook();
if ( is_admin() ) {
	Editor::hook();
	Entries_Screen::hook();
	Entry_Actions::hook();
	Notices::hook();
}

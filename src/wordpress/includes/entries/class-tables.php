<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** The plugin's two database tables. */
final class Tables {
	private const VERSION = 1;
	private const OPTION = 'hungryform_tables';

	/** Not on activation, which neither an update nor each site of a network goes through. */
	public static function hook(): void {
		add_action(
			'init',
			static function (): void {
				if ( (int) get_option( self::OPTION ) < self::VERSION ) {
					self::create();
				}
			}
		);
	}

	public static function entries(): string {
		return "{$GLOBALS['wpdb']->prefix}hungryform_entries";
	}

	public static function senders(): string {
		return "{$GLOBALS['wpdb']->prefix}hungryform_senders";
	}

	private static function create(): void {
		global $wpdb;
		require_once ABSPATH . 'wp-admin/includes/upgrade.php';
		[$entries, $senders, $charset] = [self::entries(), self::senders(), $wpdb->get_charset_collate()];
		dbDelta(
			"CREATE TABLE $entries (
			id bigint(20) unsigned NOT NULL AUTO_INCREMENT,
			form_id bigint(20) unsigned NOT NULL,
			created_gmt datetime NOT NULL,
			format smallint(5) unsigned NOT NULL,
			is_mailed tinyint(1) NOT NULL DEFAULT 0,
			mail_error text NOT NULL,
			data longtext NOT NULL,
			words longtext NOT NULL,
			PRIMARY KEY  (id),
			KEY form_id (form_id),
			KEY is_mailed (is_mailed)
		) $charset;
		CREATE TABLE $senders (
			sender char(32) NOT NULL,
			posts int(10) unsigned NOT NULL,
			expires bigint(20) unsigned NOT NULL,
			PRIMARY KEY  (sender)
		) $charset;",
		);
		if ( '' === $wpdb->last_error ) {
			update_option( self::OPTION, self::VERSION );
		}
	}
}

<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** Counts the posts from each address. */
final class Rate_Limit {
	private const POSTS = 20;
	private const MINUTES = 10;

	public static function enforce(): void {
		global $wpdb;
		/** Filters how many posts one address may send in ten minutes, to all forms together. */
		$most = (int) apply_filters( 'hungryform_rate_limit', self::POSTS );
		$table = Tables::senders();
		$sender = wp_hash( self::sender() );
		$wpdb->query( $wpdb->prepare( "DELETE FROM $table WHERE expires <= %d", time() ) );
		$expires = time() + self::MINUTES * MINUTE_IN_SECONDS;
		$wpdb->query(
			$wpdb->prepare(
				"INSERT IGNORE INTO $table (sender, posts, expires) VALUES (%s, 0, %d)",
				$sender,
				$expires,
			),
		);
		// It tests and counts in one statement, so that posts which come together are all counted.
		$counted = $wpdb->query(
			$wpdb->prepare(
				"UPDATE $table SET posts = posts + 1 WHERE sender = %s AND posts < %d",
				$sender,
				$most,
			),
		);
		$expires =
			0 === $counted
				? $wpdb->get_var( $wpdb->prepare( "SELECT expires FROM $table WHERE sender = %s", $sender ) )
				: null;
		if ( null !== $expires ) {
			$seconds = max( 1, $expires - time() );
			/* translators: 1: a number of posts, 2: a number of minutes, 3: a time such as "4 mins". */
			$message = __(
				'Your answers were not sent: this site takes %1$d forms in %2$d minutes from one address. They are still here, so try again in %3$s.',
				'hungryform',
			);
			throw new Refusal(
				429,
				sprintf( $message, $most, self::MINUTES, human_time_diff( 0, $seconds ) ),
				[
					'Retry-After' => $seconds,
				]
			);
		}
	}

	private static function sender(): string {
		/** Filters the visitor's IP address. Behind a proxy, give the one that the proxy reports. */
		$address = (string) apply_filters( 'hungryform_visitor_address', $_SERVER['REMOTE_ADDR'] ?? '' );
		// One IPv6 subscriber has a whole /64. An address with dots is IPv4, however it is spelt.
		$is_v6 = ! str_contains( $address, '.' ) && filter_var( $address, FILTER_VALIDATE_IP, FILTER_FLAG_IPV6 );
		return $is_v6 ? bin2hex( substr( inet_pton( $address ), 0, 8 ) ) : $address;
	}
}

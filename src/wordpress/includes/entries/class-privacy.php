<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** Joins entries to Tools, Export Personal Data and Erase Personal Data. */
final class Privacy {
	public static function hook(): void {
		add_filter(
			'wp_privacy_personal_data_exporters',
			static fn ( array $all ): array => $all + [
				'hungryform' => [
					'exporter_friendly_name' => __( 'Form entries', 'hungryform' ),
					'callback' => [self::class, 'export'],
				],
			],
		);
		add_filter(
			'wp_privacy_personal_data_erasers',
			static fn ( array $all ): array => $all + [
				'hungryform' => [
					'eraser_friendly_name' => __( 'Form entries', 'hungryform' ),
					'callback' => [self::class, 'erase'],
				],
			],
		);
		add_action(
			'admin_init',
			static function (): void {
				$text = __(
					'When you send a form, we store your answers and files until we delete them, and mail the answers to ourselves. To turn spam away, we count posts by a keyed hash of your IP address, which is not stored with your answers.',
					'hungryform',
				);
				wp_add_privacy_policy_content( 'HungryForm', '<p>' . esc_html( $text ) . '</p>' );
			}
		);
	}

	public static function export( string $address ): array {
		$items = [];
		foreach ( self::entries_of( $address ) as $entry ) {
			$rows = [
				[__( 'Form', 'hungryform' ), $entry->form_title],
				[__( 'Received', 'hungryform' ), $entry->date()],
			];
			foreach ( $entry->answers as $answer ) {
				$rows[] = [$answer['label'], $answer['text']];
			}
			$items[] = [
				'group_id' => 'hungryform',
				'group_label' => __( 'Form entries', 'hungryform' ),
				'item_id' => "hungryform-$entry->id",
				// WordPress writes a value into its report as HTML.
				'data' => array_map(
					static fn ( array $row ): array => ['name' => $row[0], 'value' => Text::escape( $row[1] )],
					$rows,
				),
			];
		}
		return ['data' => $items, 'done' => true];
	}

	public static function erase( string $address ): array {
		$outcomes = [];
		foreach ( self::entries_of( $address ) as $entry ) {
			$outcomes[$entry->id] = Entries::delete( $entry );
		}
		$describe = static fn ( int $id ): string => sprintf(
			/* translators: %d: an entry's number. */
			__( 'Form entry %d could not be deleted.', 'hungryform' ),
			$id,
		);
		$messages = array_map( $describe, array_keys( $outcomes, false, true ) );
		return [
			'items_removed' => in_array( true, $outcomes, true ),
			'items_retained' => (bool) $messages,
			'messages' => $messages,
			'done' => true,
		];
	}

	/** @return iterable<Entry> Those in which an answer is this address, and not those that only mention it. */
	private static function entries_of( string $address ): iterable {
		$is_address = static fn ( array $answer ): bool => in_array(
			strtolower( $address ),
			array_map( 'trim', explode( ',', strtolower( $answer['text'] ) ) ),
			true,
		);
		foreach ( Entries::each( ['search' => $address] ) as $entry ) {
			if ( ! $entry->is_readable || array_filter( $entry->answers, $is_address ) ) {
				yield $entry;
			}
		}
	}
}

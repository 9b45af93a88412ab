<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** Mails an entry to the form's owner, as plain text. */
final class Mailer {
	public const RECIPIENTS = '_hungryform_recipients';
	/** For a mail server to answer. */
	private const MOST_SECONDS = 10;

	/** A visitor who waited for slow mail would be told of a failure, and send again. Only some servers can reply first. */
	public static function send_after_reply( Entry $entry ): void {
		$finish = current(
			array_filter( ['fastcgi_finish_request', 'litespeed_finish_request'], 'function_exists' ),
		);
		if ( $finish ) {
			add_action( 'shutdown', static fn (): array => [$finish(), self::send( $entry )], PHP_INT_MAX );
		} else {
			self::send( $entry );
		}
	}

	/** The outcome is noted on the entry, which counts as not mailed until then. */
	public static function send( Entry $entry ): bool {
		$error = __( 'WordPress gave no reason.', 'hungryform' );
		$hooks = [
			'wp_mail_failed' => static function ( \WP_Error $failure ) use ( &$error ): void {
				$error = $failure->get_error_message();
			},
			// Other plugins turn every mail into HTML, in which an answer would be markup.
			'wp_mail_content_type' => static fn (): string => 'text/plain',
			'phpmailer_init' => static function ( object $mailer ): void {
				$mailer->isHTML( false );
				$mailer->Timeout = min( $mailer->Timeout, self::MOST_SECONDS );
			},
		];
		foreach ( $hooks as $name => $hook ) {
			add_filter( $name, $hook, PHP_INT_MAX );
		}
		try {
			$is_sent = (bool) wp_mail(
				self::recipients( $entry->form_id ),
				self::subject( $entry ),
				self::body( $entry ),
				self::headers( $entry ),
			);
		} catch ( \Throwable $thrown ) {
			[$is_sent, $error] = [false, $thrown->getMessage()];
		}
		foreach ( $hooks as $name => $hook ) {
			remove_filter( $name, $hook, PHP_INT_MAX );
		}
		// WordPress passes over an address that it cannot use.
		$wrong = array_filter(
			self::recipients( $entry->form_id ),
			static fn ( string $address ): bool => ! is_email( $address ),
		);
		if ( $wrong ) {
			/* translators: %s: a list of addresses. */
			[$is_sent, $error] = [
				false,
				sprintf( __( 'Not an email address: %s', 'hungryform' ), implode( ', ', $wrong ) ),
			];
		}
		Entries::note_mail( $entry->id, $is_sent ? null : $error );
		return $is_sent;
	}

	/** @return list<string> */
	private static function recipients( int $form_id ): array {
		return wp_parse_list( get_post_meta( $form_id, self::RECIPIENTS, true ) ?: get_option( 'admin_email' ) );
	}

	/** No answer goes into it. */
	private static function subject( Entry $entry ): string {
		$site = wp_specialchars_decode( get_option( 'blogname' ), ENT_QUOTES );
		return preg_replace(
			'/[\r\n]+/',
			' ',
			/* translators: 1: the site's name, 2: the form's title, 3: the entry's number. */
			sprintf( __( '[%1$s] %2$s: entry %3$d', 'hungryform' ), $site, $entry->form_title, $entry->id ),
		);
	}

	/** @return list<string> */
	private static function headers( Entry $entry ): array {
		$headers = ['Content-Type: text/plain; charset=UTF-8'];
		foreach ( $entry->answers as $answer ) {
			// is_email() lets a final line break through.
			if ( $answer['email'] && is_email( $answer['text'] ) && ! preg_match( '/\s/', $answer['text'] ) ) {
				return [...$headers, "Reply-To: {$answer['text']}"];
			}
		}
		return $headers;
	}

	private static function body( Entry $entry ): string {
		$blocks = [];
		$page = '';
		foreach ( $entry->answers as $answer ) {
			if ( $answer['page'] !== $page ) {
				$page = $answer['page'];
				$blocks[] = "== $page ==";
			}
			$text =
				$answer['secret'] && '' !== $answer['text']
					? __( '(not mailed; see the entry)', 'hungryform' )
					: $answer['text'];
			// Indented, so that no answer can pass for a label or for the plugin's own words.
			$blocks[] =
				"{$answer['label']}\n" .
				preg_replace( '/^|\R\K/u', '    ', '' === $text ? __( '(not answered)', 'hungryform' ) : $text );
		}
		$link =
			__( 'The entry, with any files:', 'hungryform' ) .
			"\n" .
			Entries_Screen::address( ['entry' => $entry->id] );
		return implode( "\n\n", [...$blocks, ...$entry->cautions(), $link] ) . "\n";
	}
}

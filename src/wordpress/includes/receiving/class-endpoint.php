<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** Takes visitors' posts. It asks for no nonce or cookie, so a cached page can send to it. */
final class Endpoint {
	private const API = 'hungryform/v1';

	public static function hook(): void {
		add_action(
			'rest_api_init',
			static function (): void {
				register_rest_route(
					self::API,
					'/forms/(?P<id>\d+)/entries',
					[
						'methods' => 'POST',
						'callback' => [self::class, 'receive'],
						'permission_callback' => '__return_true',
					]
				);
			}
		);
	}

	public static function address( int $form_id, string $version ): string {
		return add_query_arg(
			['version' => $version, 'language' => get_bloginfo( 'language' )],
			rest_url( self::API . "/forms/$form_id/entries" ),
		);
	}

	public static function receive( \WP_REST_Request $request ): \WP_REST_Response {
		try {
			$entry = self::store( $request );
		} catch ( Refusal $refusal ) {
			return new \WP_REST_Response(
				['errors' => (object) $refusal->errors],
				$refusal->status,
				$refusal->headers,
			);
		}
		Mailer::send_after_reply( $entry );
		return new \WP_REST_Response( ['stored' => true], 201 );
	}

	private static function store( \WP_REST_Request $request ): Entry {
		// Not get_param(), for which an answer called "id" or "version" would come first.
		$query = array_filter( $request->get_query_params(), 'is_string' );
		$form = self::find_form( (int) $request->get_url_params()['id'], $query['version'] ?? null );
		Rate_Limit::enforce();
		$posted = new Posted( $request );
		if ( $posted->take( Form::HONEYPOT ) ) {
			throw new Refusal(
				400,
				__(
					'Your answers were taken for spam, because a hidden field was filled in. Turn off any tool that fills in forms, reload the page and try again.',
					'hungryform',
				),
			);
		}
		$outline = $form->outline();
		if ( ! array_filter(
			array_keys( $posted->values ),
			static fn ( string|int $key ): bool => $outline->knows( (string) $key ),
		)
		) {
			throw Refusal::unreadable( __( 'none of them belongs to this form.', 'hungryform' ) );
		}
		$language = preg_match( '/^[a-z]{2,3}(-\w{1,8}){0,3}$/iD', $query['language'] ?? '' )
			? $query['language']
			: 'en';
		$verdict = Node_Check::is_set_up() ? Node_Check::run( $form, $posted, $language ) : null;
		return Entries::add( $form, new Answers( $outline, $posted, $verdict ), null !== $verdict );
	}

	private static function find_form( int $id, ?string $version ): Form {
		$form =
			Form::published( $id ) ??
			throw new Refusal( 404, __( 'This form is closed, so your answers were not sent.', 'hungryform' ) );
		$form = null === $version ? $form : $form->at_version( $version );
		if ( ! $form ) {
			throw new Refusal(
				409,
				__(
					'This form has changed since the page was loaded. Copy your answers, then reload the page.',
					'hungryform',
				),
			);
		}
		return $form->sends_here()
			? $form
			: throw new Refusal( 404, __( 'This form does not send its answers here.', 'hungryform' ) );
	}
}

<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** One published version of a form. */
final class Form {
	public const HONEYPOT = 'hungryform_leave_empty';
	private const EARLIER_VERSIONS = '_hungryform_earlier';
	/** For so long, a cached page or an open tab may still send a version that has been replaced. */
	private const GRACE = WEEK_IN_SECONDS;

	/** @var list<Element> */
	private array $elements;
	/** @var list<Element> The `<form>` around it, if there is one. */
	private array $enclosing;

	public function __construct(
		public int $id,
		public string $title,
		public string $markup,
		public bool $is_earlier = false,
	) {
		$root = Html::parse( $markup );
		$this->elements = $root->find_all( 'hf-form' );
		$this->enclosing = array_filter(
			$root->find_all( 'form' ),
			static fn ( Element $form ): bool => (bool) $form->find_all( 'hf-form' ),
		);
	}

	public static function published( int $id ): ?Form {
		$post = $id > 0 ? get_post( $id ) : null;
		$is_open = $post && Form_Type::NAME === $post->post_type && 'publish' === $post->post_status;
		// A form cannot ask for its password, so one that has a password is not shown.
		return $is_open && '' === $post->post_password
			? new self( $id, Form_Type::title( $post ), $post->post_content )
			: null;
	}

	/** Called when a published form's markup has been replaced. Revisions may be turned off. */
	public static function keep_earlier( int $id, string $markup ): void {
		$kept = self::earlier_versions( $id );
		$kept[self::version_of( $markup )] = ['markup' => $markup, 'until' => time() + self::GRACE];
		update_post_meta( $id, self::EARLIER_VERSIONS, wp_slash( $kept ) );
	}

	/** The form as the visitor saw it, unless that is too long ago. */
	public function at_version( string $version ): ?Form {
		if ( self::version_of( $this->markup ) === $version ) {
			return $this;
		}
		$earlier = self::earlier_versions( $this->id )[$version] ?? null;
		return $earlier ? new self( $this->id, $this->title, $earlier['markup'], true ) : null;
	}

	public function is_one_form(): bool {
		return 1 === count( $this->elements );
	}

	public function sends_here(): bool {
		return $this->is_one_form() &&
			! array_filter( [...$this->elements, ...$this->enclosing], [self::class, 'leads_elsewhere'] );
	}

	/** Whether its `action` is more than the page that it is on. */
	public static function leads_elsewhere( Element $form ): bool {
		return ! preg_match( '/^\s*(#|$)/', $form->get( 'action' ) ?? '' );
	}

	public function language(): ?string {
		return $this->elements[0]->get( 'lang' );
	}

	public function outline(): Outline {
		return new Outline( $this->elements[0], reset( $this->enclosing ) ?: $this->elements[0] );
	}

	/** The markup as visitors get it, and as it is checked. Only the attributes that say where it goes are touched. */
	public function for_visitors(): string {
		if ( ! $this->sends_here() ) {
			return $this->markup;
		}
		$sending = [
			'action' => Endpoint::address( $this->id, self::version_of( $this->markup ) ),
			'ajax' => 'json',
		];
		return Html::rewrite_start_tags(
			$this->markup,
			static function ( Element $element ) use (
			$sending,
			): ?string {
				if ( 'form' === $element->tag ) {
					unset( $element->attributes['action'], $element->attributes['method'] );
					return Html::start_tag( $element );
				}
				if ( 'hf-form' !== $element->tag ) {
					return null;
				}
				unset( $element->attributes['method'], $element->attributes['post-style'] );
				$element->attributes = $sending + $element->attributes;
				return Html::start_tag( $element ) .
				'<div hidden><input name="' .
				self::HONEYPOT .
				'" type="text" autocomplete="off"></div>';
			}
		);
	}

	private static function version_of( string $markup ): string {
		return 'v' . substr( hash( 'sha256', $markup ), 0, 16 );
	}

	private static function earlier_versions( int $id ): array {
		$kept = get_post_meta( $id, self::EARLIER_VERSIONS, true ) ?: [];
		return array_filter( $kept, static fn ( array $version ): bool => $version['until'] > time() );
	}
}

<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit();

/** What the library says of its own tags. The build writes each list here, with spaces between the tags. */
final class Tags {
	public const EXTRAS = '{{extras}}';
	public const HOLD_NO_ANSWER = '{{hold-no-answer}}';
	public const TAKE_FILES = '{{take-files}}';
	public const TAKE_SEVERAL = '{{take-several}}';

	public static function has( string $tags, string $tag ): bool {
		return str_contains( " $tags ", " $tag " );
	}
}

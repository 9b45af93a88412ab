<?php
// Passes standard input through WordPress's own filters, in the order given. It needs no database.
// Usage: php filter.php WORDPRESS_FOLDER FILTER...

define('ABSPATH', rtrim($argv[1], '/') . '/');
define('WPINC', 'wp-includes');
function _x($text) { return $text; }
function __($text) { return $text; }
function get_option($name) { return 'UTF-8'; }
function wp_allowed_protocols() { return ['http', 'https', 'mailto']; }
$shortcode_tags = [];
foreach (['plugin', 'formatting', 'shortcodes', 'kses'] as $part) {
    require ABSPATH . WPINC . "/$part.php";
}
require __DIR__ . '/../../docs/examples/allow-hungryform.php';

// With the plugin's protection, unlike the two filters on their own.
add_filter('the_content', 'wptexturize');
add_filter('the_content', 'wpautop');
function the_content($content) { return apply_filters('the_content', $content); }

$content = stream_get_contents(STDIN);
foreach (array_slice($argv, 2) as $filter) {
    $content = $filter($content);
}
echo $content;

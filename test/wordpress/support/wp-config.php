<?php
// The tests change these between requests.
foreach (json_decode(file_get_contents(__DIR__ . '/../constants.json'), true) as $name => $value) {
    define($name, $value);
}
$table_prefix = 'wp_';
require_once ABSPATH . 'wp-settings.php';

<?php
// The site asks nothing of any server, not even of itself.
add_filter('pre_http_request', fn () => new WP_Error('offline', 'The test site is offline'));
// PHPMailer refuses WordPress's own sender, wordpress@127.0.0.1.
add_filter('wp_mail_from', fn () => 'site@example.test');

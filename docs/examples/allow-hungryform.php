<?php
/**
 * Plugin Name: Allow HungryForm markup
 * Description: Lets HungryForm's elements through wp_kses, and keeps wpautop and wptexturize off them.
 */

add_filter('wp_kses_allowed_html', function ($allowed, $context) {
    if ($context !== 'post') {
        return $allowed;
    }
    $tags = 'checkbox-field checkbox-group combobox date-field done field file-field form group hidden-field
        html matrix number-field output page radio-group rank-field repeat review scale-field select-field
        signature-field text-area text-field';
    $ours = 'accept action add-label ajax all-or-none assert back-label checked clearable confirm-leave
        control-class count currency defer-hydration dependency disabled disabled-if errors expression
        filters format grouping heading hide-label hint history label layout mark max max-count max-filled
        max-label max-size maxlength maxwords method min min-count min-filled min-label minlength multiple
        name next-label none-of one-of options options-from page page-title params parts pattern persist
        post-style prefill progress readonly redirect reject remove-label required required-if row-label
        same-as step submit-as submit-label type unit unstyled validation value visible';
    $others = 'id class lang dir placeholder autocomplete inputmode rows';
    $words = fn ($text) => preg_split('/\s+/', $text);
    $attributes = fn ($names) => array_fill_keys($names, true);

    $messages = array_map(fn ($name) => "$name-message", [...$words($ours), 'exclusive']);
    foreach ($words($tags) as $tag) {
        $allowed["hf-$tag"] = $attributes([...$words($ours), ...$messages, ...$words($others)]);
    }
    $allowed['option'] = $allowed['optgroup'] = $attributes($words('value label selected disabled hidden dependency disabled-if hint exclusive'));
    foreach ($words('span div p details') as $tag) {
        $allowed[$tag] = ($allowed[$tag] ?? []) + ['slot' => true];
    }
    // For the control inside <hf-field>.
    $allowed['input'] = ($allowed['input'] ?? []) + $attributes($words('type value min max step'));
    return $allowed;
}, 10, 2);

// WordPress adds <p> and curls quotes at priority 10. Each form sits that out behind a placeholder that no author can guess.
$hungryform_held = new ArrayObject();
add_filter('the_content', fn ($content) => preg_replace_callback(
    '#<hf-form[\s>].*?</hf-form>#is',
    function ($form) use ($hungryform_held) {
        $placeholder = '<div>' . bin2hex(random_bytes(16)) . '</div>';
        $hungryform_held[$placeholder] = $form[0];
        return $placeholder;
    },
    $content
), 9);
add_filter('the_content', fn ($content) => strtr($content, $hungryform_held->getArrayCopy()), 11);

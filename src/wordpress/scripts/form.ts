// Runs on every page that has a form.

const ENVELOPE = 'hungryform';
// Without pretty permalinks the route is in the query, where its slashes are escaped.
const OUR_ROUTE = /hungryform(\/|%2F)v1\1forms\1\d+\1entries/;

/**
 * PHP keeps only the last of a repeated key, changes dots and spaces in keys, and drops what is past its limits, all in
 * silence. So the answers go as one JSON list, which also tells of every file that should have come with it.
 */
function wrap(data: FormData): void {
  const entries = [...data];
  for (const [key] of entries) data.delete(key);
  const list = entries.map(([key, value], index) => {
    // An empty file input posts a file with no name.
    if (typeof value === 'string' || !value.name) return [key, typeof value === 'string' ? value : ''];
    data.append(`${ENVELOPE}_${index}`, value);
    return [key, value.name, `${ENVELOPE}_${index}`];
  });
  data.append(ENVELOPE, JSON.stringify(list));
}

addEventListener(
  'hf-submit',
  (event) => {
    const { target, detail } = event;
    // A <form> around it outranks its own action.
    const form = target as Element;
    if (OUR_ROUTE.test((form.closest('form[action]') ?? form).getAttribute('action') ?? ''))
      afterListeners(event, () => wrap(detail.formData));
  },
  true,
);

/** Runs `act` after the page's own listeners, which may read and change the data, or wherever one stops the event. */
function afterListeners(event: Event, act: () => void): void {
  const done = new AbortController();
  for (const target of event.composedPath())
    target.addEventListener(
      event.type,
      (seen) => {
        if (seen !== event || (target !== window && !seen.cancelBubble)) return;
        done.abort();
        act();
      },
      { signal: done.signal },
    );
}

// WordPress swaps emoji for pictures, which would change the value of `<option>😀 Good</option>`.
const { _wpemojiSettings: emoji } = window as { _wpemojiSettings?: { supports?: { everything: boolean } } };
if (emoji?.supports) emoji.supports.everything = true;

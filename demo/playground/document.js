const STYLE = `:root { color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif }
body { max-width: 42rem; margin: 1.5rem auto; padding: 0 1.25rem }
pre { white-space: pre-wrap }`;

/** A file opened from disk has no server to post to, so there it shows the values. */
const SHOW_VALUES = `document.addEventListener('hf-submit', (event) => {
  const action = event.target.action;
  if (/^https?:/.test(action) || (action && location.protocol !== 'file:')) return;
  event.preventDefault();
  document.querySelector('#answers').textContent = JSON.stringify(event.detail.values, (key, value) => value instanceof File ? value.name : value, 2);
});`;

/** One self-contained page: the library, the markup, and a script to go with them. */
export function pageAround(markup, bundle, script = SHOW_VALUES) {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Form</title>
<style>${STYLE}</style>
<script>${bundle.replace(/\/\/# sourceMappingURL=.*/g, '')}</script>
<script>${script}</script>
</head>
<body>
<main>
${markup}
<pre id="answers" role="status"></pre>
</main>
</body>
</html>
`;
}

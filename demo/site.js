// Shows each example's markup, and what became of its answers. No form needs this file.
import { markupOf } from './markup.js';

const form = document.querySelector('hf-form');
const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

function highlighted(markup) {
  const classes = ['', 'tag', 'attribute', 'string'];
  return markup
    .split(/(<\/?[\w-]+)|((?<=\s)[\w-]+(?==))|("[^"]*"|(?<==)'[^']*')/)
    .flatMap((part, index) => (part ? create('span', { className: classes[index % 4], textContent: part }) : []));
}

function showOutcome(heading, values) {
  const describeFile = (_key, value) => (value instanceof File ? value.name : value);
  const outcome = create('section', { className: 'outcome', tabIndex: -1 });
  outcome.append(
    create('h2', { textContent: heading }),
    create('pre', { textContent: JSON.stringify(values, describeFile, 2) }),
  );
  document.querySelector('.outcome')?.remove();
  form.after(outcome);
  return outcome;
}

// A static host cannot take a post, so there the values are only shown.
let takesPosts = false;
form.addEventListener('hf-submit', (event) => {
  if (takesPosts) return;
  event.preventDefault();
  showOutcome('These values would be posted', event.detail.values).focus();
});
form.addEventListener('hf-success', async ({ detail }) => {
  showOutcome('The server checked these values', (await detail.response.json()).values);
});

takesPosts = (await fetch(location.href, { method: 'HEAD' })).headers.get('server') === 'hungryform';
document.querySelector('#source').append(...highlighted(await markupOf(location.href)));

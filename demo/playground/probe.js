// Runs inside the sandboxed preview, and tells the playground what the form does.
const EVENTS = ['change', 'visibility', 'invalid', 'valid', 'validate', 'navigate', 'submit'];

const tell = (message) => parent.postMessage(message, '*');
const asJson = (value, indent) =>
  JSON.stringify(value, (_key, item) => (item instanceof File ? item.name : item), indent);
const nameOf = (element) => (element.name ? element.fullName : `<${element.localName}>`);

function hiddenElements(form) {
  const visiblePages = form.toJSON().pages.map(({ name }) => name);
  // A page also has `hidden` while another is the current one.
  const isHidden = (element) =>
    element.localName === 'hf-page'
      ? !visiblePages.includes(element.name)
      : element.hidden && element.localName !== 'hf-done';
  const causes = new Map();
  for (const element of form.querySelectorAll('*')) {
    if (!element.localName.startsWith('hf-') || !isHidden(element)) continue;
    const outer = [...causes.keys()].find((each) => each.contains(element));
    const own =
      element.localName === 'hf-row'
        ? `the count, ${element.parentElement.count}`
        : element.visible
          ? element.dependency
          : 'visible="false"';
    causes.set(element, outer ? `inside ${nameOf(outer)}, ${causes.get(outer)}` : `hidden by ${own}`);
  }
  return [...causes].map(([element, cause]) => `${nameOf(element)}: ${cause}`);
}

async function report() {
  const form = document.querySelector('hf-form');
  await form?.updateComplete;
  tell({
    state: form
      ? { page: form.page, json: asJson(form.values, 2), hidden: hiddenElements(form) }
      : { json: '', hidden: [] },
  });
}

for (const type of EVENTS) {
  document.addEventListener(`hf-${type}`, (event) => {
    if (type === 'submit') event.preventDefault();
    if (type === 'change') tell({ answer: event.detail });
    tell({ event: `hf-${type} ${asJson({ ...event.detail, formData: undefined, submitter: undefined })}` });
    setTimeout(report);
  });
}

// The playground lists mistakes itself, with their lines.
console.error = console.warn = () => {};
addEventListener('error', ({ message }) => tell({ event: `error ${message}` }));

// An edit reloads the preview, and the playground hands back what had been answered.
addEventListener('message', ({ source, data }) => {
  const form = document.querySelector('hf-form');
  if (source === parent && form) form.values = data.answers;
  report();
});
addEventListener('DOMContentLoaded', () => tell({ ready: true }));

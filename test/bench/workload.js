// One workload, spelt for each peer: blocks of five fields, fifty fields a page.
// In a block, `b` and `c` show when the trigger `a` is set, and `e` shows when the number `d` is over 18.

export const range = (count) => Array.from({ length: count }, (_, index) => index);

/** For each page, the numbers of its blocks. */
const pagesOf = (fields, perPage = 50) =>
  range(fields / perPage).map((page) => range(perPage / 5).map((block) => (page * perPage) / 5 + block));
const each = (items, spell) => items.map(spell).join('\n');

export function hungryMarkup(fields, perPage) {
  const block = (i) => `<hf-text-field name="a${i}"></hf-text-field>
    <hf-text-field name="b${i}" required dependency="a${i}"></hf-text-field>
    <hf-text-field name="c${i}" maxlength="20" dependency="a${i}"></hf-text-field>
    <hf-number-field name="d${i}" min="0" max="120"></hf-number-field>
    <hf-text-field name="e${i}" dependency="d${i} gt 18"></hf-text-field>`;
  return `<hf-form>${each(pagesOf(fields, perPage), (blocks, page) => `<hf-page name="p${page}">${each(blocks, block)}</hf-page>`)}</hf-form>`;
}

const labelled = (name, around = '', on = '') =>
  `<div ${around}><label for="${name}">${name}</label><input id="${name}" name="${name}" ${on}></div>`;

export function staticMarkup(fields, perPage) {
  const block = (
    i,
  ) => `${labelled(`a${i}`)}${labelled(`b${i}`, `hidden data-if="a${i}"`, 'required')}${labelled(`c${i}`, `hidden data-if="a${i}"`, 'maxlength="20"')}
    ${labelled(`d${i}`, '', 'type="number" min="0" max="120"')}${labelled(`e${i}`, `hidden data-if="d${i}"`)}`;
  return `<form>${each(pagesOf(fields, perPage), (blocks, page) => `<section ${page ? 'hidden' : ''}>${each(blocks, block)}</section>`)}<button>Next</button></form>
    <script>addEventListener('input', ({ target }) => {
      const shows = target.type === 'number' ? target.value > 18 : target.value !== '';
      for (const field of target.closest('section').querySelectorAll('[data-if=' + target.name + ']')) field.hidden = !shows;
    });</script>`;
}

export function alpineMarkup(fields, perPage) {
  const block = (i) => `<div x-data="{ a: '', b: '', c: '', d: '', e: '' }">${labelled(`a${i}`, '', 'x-model="a"')}
    ${labelled(`b${i}`, 'x-show="a" style="display:none"', 'x-model="b" required')}${labelled(`c${i}`, 'x-show="a" style="display:none"', 'x-model="c" maxlength="20"')}
    ${labelled(`d${i}`, '', 'x-model.number="d" type="number" min="0" max="120"')}${labelled(`e${i}`, 'x-show="d > 18" style="display:none"', 'x-model="e"')}</div>`;
  const section = (blocks, page) =>
    `<section x-show="page === ${page}" style="display:none">${each(blocks, block)}</section>`;
  return `<form x-data="{ page: 0 }">${each(pagesOf(fields, perPage), section)}<button @click.prevent="page++">Next</button></form>`;
}

export function surveyJson(fields, perPage) {
  const block = (i) => [
    { type: 'text', name: `a${i}` },
    { type: 'text', name: `b${i}`, isRequired: true, visibleIf: `{a${i}} notempty` },
    { type: 'text', name: `c${i}`, maxLength: 20, visibleIf: `{a${i}} notempty` },
    { type: 'text', name: `d${i}`, inputType: 'number', min: 0, max: 120 },
    { type: 'text', name: `e${i}`, visibleIf: `{d${i}} > 18` },
  ];
  return {
    textUpdateMode: 'onTyping',
    pages: pagesOf(fields, perPage).map((blocks) => ({ elements: blocks.flatMap(block) })),
  };
}

export function formioJson(fields, perPage) {
  const field = (key, more) => ({ type: 'textfield', key, label: key, input: true, ...more });
  const when = (component, operator, value) => ({
    show: true,
    conjunction: 'all',
    conditions: [{ component, operator, value }],
  });
  const block = (i) => [
    field(`a${i}`),
    field(`b${i}`, { validate: { required: true }, conditional: when(`a${i}`, 'isNotEmpty') }),
    field(`c${i}`, { validate: { maxLength: 20 }, conditional: when(`a${i}`, 'isNotEmpty') }),
    field(`d${i}`, { type: 'number', validate: { min: 0, max: 120 } }),
    field(`e${i}`, { conditional: when(`d${i}`, 'greaterThan', 18) }),
  ];
  return {
    display: 'wizard',
    components: pagesOf(fields, perPage).map((blocks, page) => ({
      type: 'panel',
      key: `p${page}`,
      title: `P${page}`,
      components: blocks.flatMap(block),
    })),
  };
}

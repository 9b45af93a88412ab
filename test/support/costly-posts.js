// Small posts that ask for much work. Each gives its markup and post at a size.
const range = (count) => Array.from({ length: count }, (_, index) => index + 1);
const rows =
  (inner, outside = '') =>
  (size) => ({
    markup: `${outside}<hf-repeat name="r" max="9999"><hf-number-field name="p"></hf-number-field>${inner}</hf-repeat>`,
    post: { big: outside ? 'x'.repeat(99_999) : undefined, r: range(size).map((p) => ({ p: p + 0.01 })) },
  });
const marks =
  (field, start = 'a') =>
  (size) => ({ markup: field, post: { a: start + '\u0301'.repeat(size * 12) + '\u0316'.repeat(size * 12) } });

export const COSTLY_POSTS = {
  'combining marks in a choice': marks('<hf-radio-group name="a" options="x"></hf-radio-group>'),
  'combining marks under normalize': marks('<hf-text-field name="a" filters="normalize"></hf-text-field>'),
  'combining marks in a host': marks('<hf-text-field name="a" type="url"></hf-text-field>', 'https://a'),
  'a share of a sum in each row': rows('<hf-output name="o" expression="p / sum(r.p)"></hf-output>'),
  'a sum of unlike fractions': rows(
    '<hf-output name="o" expression="1 / p"></hf-output><hf-output name="t" expression="sum(r.o)"></hf-output>',
  ),
  'a search of all rows in each row': rows('<hf-output name="o" expression="p in r.p"></hf-output>'),
  'a long answer in each row': rows(
    '<hf-output name="o" expression="big contains p"></hf-output>',
    '<hf-text-field name="big"></hf-text-field>',
  ),
  'nested repeats of 100 fields': (size) => ({
    markup: `<hf-repeat name="a"><hf-repeat name="b">${range(100)
      .map((i) => `<hf-text-field name="f${i}" required></hf-text-field>`)
      .join('')}</hf-repeat></hf-repeat>`,
    post: range(Math.round(size / 40))
      .map((i) => `a_${i}_b=${size > 1000 ? 100 : 39}`)
      .join('&'),
  }),
};

// What the field and the rule mean, for both sides: `hungryform serve --import` loads this file too.
const { defineField, defineRule } = HungryForm;

defineField('star-rating', {
  empty: null,
  parse: (text) => (/^[1-5]$/.test(text) ? Number(text) : undefined),
});

defineRule('no-shouting', ({ value }) =>
  /\p{Lu}{8}/u.test(value) ? 'Write this without so many capitals' : undefined,
);

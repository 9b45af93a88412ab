import { expect, failures, mount, takeLogs } from '../support/form.js';

for (const name of ['dependencies', 'fields', 'everyday']) {
  const cases = await (await fetch(`/test/cases/${name}.json`)).json();
  describe(`${name} case`, () => {
    for (const { name: title, markup, params, answers, values, hidden, errors } of cases) {
      it(title, async () => {
        const form = await mount(
          params ? markup.replace('<hf-form', `<hf-form params='${JSON.stringify(params)}'`) : markup,
        );
        form.values = answers;
        expect(await failures(form)).to.deep.equal(errors);
        for (const [key, value] of Object.entries(values)) expect(form.values).to.have.deep.property(key, value);
        for (const key of hidden) expect(form.values).not.to.have.property(key);
        expect(takeLogs().filter((line) => !line.includes('values: no field is named "yes"'))).to.deep.equal([]);
      });
    }
  });
}

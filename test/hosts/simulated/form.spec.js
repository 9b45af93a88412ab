// An app developer's own test, which simulated-doms.test.js has Vitest run in each DOM.
import { screen, waitFor } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import 'hungryform';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';

const FORM = `<hf-form name="f" persist="local" history confirm-leave>
  <hf-page name="a">
    <hf-text-field name="name" required filters="trim"></hf-text-field><hf-hidden-field name="source" value="test"></hf-hidden-field>
    <hf-checkbox-field name="agree"></hf-checkbox-field><hf-text-field name="why" value="hidden" dependency="not agree"></hf-text-field>
    <hf-radio-group name="pet" options="Cat,Dog"></hf-radio-group><hf-checkbox-group name="days" options="Sat,Sun"></hf-checkbox-group>
    <hf-select-field name="size"><option>S</option><option>M</option></hf-select-field><hf-date-field name="day" value="2024-03-27"></hf-date-field>
    <hf-select-field name="tint" options="red,green,blue" value="blue"></hf-select-field><hf-select-field name="none" options="p,q"></hf-select-field>
    <hf-text-area name="note"></hf-text-area><hf-field name="own"><input></hf-field><hf-file-field name="cv" multiple></hf-file-field>
    <input name="plain" value="p">
  </hf-page>
  <hf-page name="b">
    <hf-repeat name="r"><hf-number-field name="qty" value="1"></hf-number-field></hf-repeat>
    <hf-output name="total" expression="sum(r.qty)"></hf-output><hf-review></hf-review>
  </hf-page>
</hf-form>`;

let complaints;
beforeEach(() => void (complaints = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')]));
afterEach(() => {
  document.body.replaceChildren();
  localStorage.clear();
  expect(complaints.flatMap(({ mock }) => mock.calls)).toEqual([]);
});

it.each([
  ['on its own', FORM],
  ['inside a form', `<form>${FORM}</form>`],
])('is filled in and sent %s', async (_, markup) => {
  document.body.innerHTML = markup;
  const form = document.querySelector('hf-form');
  let post;
  form.addEventListener('hf-submit', (event) => {
    event.preventDefault();
    post = [...event.detail.formData].map(([key, value]) => `${key}=${value.name ?? value}`);
  });
  await form.updateComplete;
  const user = userEvent.setup();
  const press = async (text) => user.click(await screen.findByText(text, { selector: 'button' }));

  await press('Next');
  await waitFor(() => expect(Object.keys(form.errors)).toEqual(['a_name']));
  await user.type(screen.getByLabelText(/^Name/), ' Ana ');
  for (const label of [/^Agree/, 'Dog', 'Sat', 'Sun']) await user.click(screen.getByLabelText(label));
  await user.selectOptions(screen.getByLabelText(/^Size/), 'M');
  await user.type(screen.getByLabelText(/^Own/), 'mine');
  await user.upload(screen.getByLabelText(/^Cv/), new File(['x'], 'cv.txt'));
  await press('Next');
  await press(/^Add/);
  await waitFor(() => expect(form.querySelectorAll('hf-row input').length).toBe(2));
  await user.type(form.querySelectorAll('hf-row input')[1], '0{Enter}');

  await waitFor(() => expect(post).toBeDefined());
  expect(post.join(' ')).toBe(
    'plain=p a_name=Ana a_source=test a_agree=1 a_pet=Dog a_days=Sat a_days=Sun a_size=M a_day=2024-03-27 a_tint=blue a_none= ' +
      'a_note= a_own=mine a_cv=cv.txt b_r=2 b_r_1_qty=1 b_r_2_qty=10 b_total=11',
  );
  form.reset();
  await form.updateComplete;
  expect(await form.validate()).toBe(false);
  expect([form.page, form.values.a_name, form.values.a_cv, form.values.a_size]).toEqual(['a', '', [], null]);
});

/** The form in a demo page as it was written, and not as the live page has it. */
export function formIn(page) {
  const [form, indent] = /^( *)<hf-form[^]*<\/hf-form>/m.exec(page);
  return form.replace(new RegExp(`^${indent}`, 'gm'), '');
}

export const markupOf = async (address) => formIn(await (await fetch(address)).text());

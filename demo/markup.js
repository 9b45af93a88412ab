/** The form in a demo page as it was written, and not as the live page has it. */
export async function markupOf(address) {
  const page = await (await fetch(address)).text();
  const [form, indent] = /^( *)<hf-form[^]*<\/hf-form>/m.exec(page);
  return form.replace(new RegExp(`^${indent}`, 'gm'), '');
}

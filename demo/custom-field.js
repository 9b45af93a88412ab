// A rule that is a function. A real one would ask a server, and pass `signal` on to fetch.
// Only the browser knows this rule: one that must also hold on the server goes in defineRule.
const RESERVED = ['admin', 'staff', 'teacher'];

document.querySelector('hf-text-field[name=nickname]').validation = async ({ value }) => {
  if (!value) return undefined;
  await new Promise((resolve) => setTimeout(resolve, 600));
  return RESERVED.includes(value) ? `“${value}” is reserved` : undefined;
};

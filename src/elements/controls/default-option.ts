/** A browser never posts one, even while it is chosen. */
export const isDisabledOption = (option: Element): boolean =>
  option.closest('option[disabled],optgroup[disabled]') !== null;

export function defaultOption({ options }: HTMLSelectElement): HTMLOptionElement | undefined {
  const all = [...options];
  return all.findLast((option) => option.defaultSelected) ?? all.find((option) => !isDisabledOption(option));
}

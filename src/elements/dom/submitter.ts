export const skipsChecks = (submitter?: Element | null): boolean => submitter?.hasAttribute('formnovalidate') ?? false;

/** A button may have left the form since it was pressed. */
export const ownSubmitter = (form: HTMLFormElement, submitter?: HTMLElement | null): HTMLElement | undefined =>
  (submitter as HTMLButtonElement | null | undefined)?.form === form ? submitter! : undefined;

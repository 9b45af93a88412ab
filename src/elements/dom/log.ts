let loaded: Promise<unknown> | undefined;

/** The page's other scripts may yet define a rule or set `params`, which would mend what looks like a mistake. */
export function scriptsHaveRun(): Promise<unknown> {
  return (loaded ??= new Promise((resolve) => {
    if (document.readyState === 'complete') return resolve(undefined);
    document.addEventListener('DOMContentLoaded', resolve, { once: true });
    addEventListener('load', resolve, { once: true });
  }));
}

export function logMistake(text: string, element: unknown, warning = false): void {
  console[warning ? 'warn' : 'error'](`HungryForm: ${text}`, element);
}

export function reportStray(element: Element): void {
  void scriptsHaveRun().then(() => {
    if (element.isConnected && !element.closest('hf-form')) {
      logMistake(
        `<${element.localName}> is outside any <hf-form>. If the form was meant to hold it, look for a stray <p> or end tag`,
        element,
      );
    }
  });
}

type Props = Record<string, unknown> | undefined;

/** React leaves no public sign on an element that its action is a function. */
const propsOf = (element?: Element | null): Props =>
  Object.entries(element ?? {}).find(([key]) => key.startsWith('__reactProps$'))?.[1] as Props;

export const hasReactAction = (form: HTMLFormElement, submitter?: Element | null): boolean =>
  typeof (propsOf(submitter)?.formAction ?? propsOf(form)?.action) === 'function';

/** An `onSubmit` may call the action off, and then nothing tells when it is over. */
export const mayCallOff = (form: HTMLFormElement): boolean => Boolean(propsOf(form)?.onSubmit);

/** React resets the form when an action is over, whatever came of it. `ended` can cancel that. */
export function awaitAction(form: HTMLFormElement, ended: (reset: Event) => void, signal: AbortSignal): void {
  const options = { capture: true, signal };
  let click: Event | undefined;
  form.ownerDocument.addEventListener(
    'click',
    (event) => {
      click = event;
      setTimeout(() => (click = undefined));
    },
    options,
  );
  form.addEventListener(
    'reset',
    (event) => {
      // A reset button acts once its click is over, and a script's own button during it.
      const isPersons = click && (click.eventPhase || (click.target as Element | null)?.closest('[type=reset]'));
      if (!isPersons) ended(event);
    },
    options,
  );
}

import type { ReactiveController } from 'lit';
import { applyDraft, readDraft, takeDraft, type Draft } from './draft.js';
import type { FormController } from './form-controller.js';

const PAUSE_BEFORE_SAVING = 250;

/** Turbo and htmx bring a page back as a copy of its markup. The copy finds its answers here, by the id of what was drawn. */
const removedForms = new Map<string, Draft>();
const REMOVED_FORMS_KEPT = 10;

type Area = 'local' | 'session';

/** Storage may be blocked or full, and the form must work all the same. */
function withStorage<T>(area: Area, use: (storage: Storage) => T): T | undefined {
  try {
    return use(area === 'local' ? localStorage : sessionStorage);
  } catch {
    return undefined;
  }
}

const cameByBack = (): boolean =>
  (performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined)?.type === 'back_forward';

/** With `persist`, keeps the answers in the browser's storage until they are sent. */
export class Drafts implements ReactiveController {
  /** The person is being told that a draft was restored. */
  isRestored = false;
  /** The id that a copy of a drawn form came with. */
  copiedFrom: string | undefined;

  readonly #form: FormController;
  #unplaced: Draft | undefined;
  #openedKey: string | undefined;
  /** The person has answered something here, or a draft was put in. */
  #hasAnswers = false;
  #timer: number | undefined;

  constructor(form: FormController) {
    this.#form = form;
    form.host.addController(this);
  }

  get #area(): Area | undefined {
    const { persist, name } = this.#form.resolver.plan.root.attributes;
    return name && (persist === 'local' || persist === 'session') ? persist : undefined;
  }

  get #key(): string {
    return `hungryform:draft:${this.#form.resolver.plan.root.attributes.name as string}`;
  }

  get #sentKey(): string {
    return this.#key.replace('draft', 'sent');
  }

  hostConnected(): void {
    const options = { signal: this.#form.connection };
    // A phone may close a tab that is out of sight with no further event.
    document.addEventListener('visibilitychange', () => this.#flush(), options);
    addEventListener('pagehide', () => this.#flush(), options);
  }

  hostDisconnected(): void {
    this.#flush();
    if (!this.#hasAnswers) return;
    removedForms.set(`${this.#form.host.ownId}-end`, takeDraft(this.#form));
    if (removedForms.size > REMOVED_FORMS_KEPT) removedForms.delete(removedForms.keys().next().value!);
  }

  /** Runs each time that the markup has been read. */
  open(): void {
    const area = this.#area;
    const copied = removedForms.get(this.copiedFrom ?? '');
    const isNew = area !== undefined && this.#openedKey !== this.#key;
    this.copiedFrom = undefined;
    if (isNew) this.#openedKey = this.#key;

    if (copied) this.#restore(copied, false);
    else if (isNew && !this.#hasAnswers) {
      const draft = readDraft(withStorage(area, (storage) => storage.getItem(this.#key)));
      if (draft) this.#restore(draft, true);
      else if (cameByBack()) this.reopenSent();
    } else if (this.#unplaced) this.#restore(this.#unplaced, this.isRestored || !this.#hasAnswers);
  }

  /** A native send has turned out not to be the end. */
  reopenSent(): void {
    const draft =
      this.#area && !this.#hasAnswers
        ? readDraft(withStorage('session', (storage) => storage.getItem(this.#sentKey)))
        : undefined;
    if (draft) this.#restore(draft, true);
  }

  /** Only what the person does starts a draft, so that an idle second tab never overwrites one. */
  changed(byPerson: boolean): void {
    this.#hasAnswers ||= byPerson;
    if (byPerson && this.#unplaced) this.#unplaced.page = '';
    if (!this.#hasAnswers || !this.#area || !this.#form.host.isConnected) return;
    this.#timer ??= window.setTimeout(() => this.#flush(), PAUSE_BEFORE_SAVING);
  }

  /** The page cannot know how a native send ends, so the draft is put aside for this tab only. */
  sent(): void {
    if (!this.#area) return;
    const json = JSON.stringify(takeDraft(this.#form, this.#unplaced));
    this.discard();
    this.#hasAnswers = true;
    withStorage('session', (storage) => storage.setItem(this.#sentKey, json));
  }

  discard(): void {
    const area = this.#area;
    clearTimeout(this.#timer);
    this.#timer = this.#unplaced = undefined;
    this.#hasAnswers = this.isRestored = false;
    if (!area) return;
    withStorage(area, (storage) => storage.removeItem(this.#key));
    withStorage('session', (storage) => storage.removeItem(this.#sentKey));
  }

  #flush(): void {
    const area = this.#area;
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (area)
      withStorage(area, (storage) => storage.setItem(this.#key, JSON.stringify(takeDraft(this.#form, this.#unplaced))));
  }

  #restore(draft: Draft, tellPerson: boolean): void {
    const form = this.#form;
    const { restored, unplaced } = applyDraft(form, draft);
    const page = form.navigation.find(draft.page);
    if (page) form.navigation.startAt(page);
    // A framework may render the rest of the fields later.
    const isWhole = Object.keys({ ...unplaced.answers, ...unplaced.rows }).length === 0;
    this.#unplaced = isWhole ? undefined : { ...unplaced, page: page ? '' : draft.page };
    if (restored.length === 0) return;
    this.#hasAnswers = true;
    this.isRestored = tellPerson;
    form.host.requestUpdate();
    for (const binding of restored) binding.emitChange();
  }
}

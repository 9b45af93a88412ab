import type { ReactiveController } from 'lit';
import { hostOf } from '../base/dom.js';
import type { Binding } from './binding.js';
import { applyDraft, readDraft, refusesRestoring, takeDraft, type Draft } from './draft.js';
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

/** Says whether it was stored. If not, an older one goes too, or it would pass for the latest. */
function store(area: Area, key: string, draft: Draft): boolean {
  const isStored = withStorage(area, (storage) => (storage.setItem(key, JSON.stringify(draft)), true));
  if (!isStored) withStorage(area, (storage) => storage.removeItem(key));
  return isStored ?? false;
}

/** Tells one visit to an address from another, where the browser has the Navigation API. */
function visitKey(): string {
  const { navigation } = window as { navigation?: { entries(): { key: string; sameDocument: boolean }[] } };
  const entry = navigation?.entries?.().find(({ sameDocument }) => sameDocument);
  return `${entry?.key ?? location.search}${location.pathname}`;
}

/** Keeps the answers for the browser's Back button and, with `persist`, until they are sent. */
export class Drafts implements ReactiveController {
  /** The person is being told that a draft was restored. */
  isRestored = false;
  /** The id that a copy of a drawn form came with. */
  copiedFrom: string | undefined;
  /** The fields that had an answer which a draft could not keep, with the names of their files. */
  readonly notKept = new Map<Binding, string[]>();

  readonly #form: FormController;
  #unplaced: Draft | undefined;
  #openedKey: string | undefined;
  /** The person has answered something here, or a draft was put in. */
  #hasAnswers = false;
  #timer: number | undefined;
  #isStored = true;
  #hasLookedBack = false;
  /** Under which this page has read or written answers for Back. */
  #backKeyUsed: string | undefined;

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

  get #backKey(): string {
    const { host } = this.#form;
    const place = [...(host.getRootNode() as Document).querySelectorAll('hf-form')].indexOf(host);
    return `hungryform:back:${visitKey()}:${host.name || host.id || `${hostOf(host)?.localName ?? ''}${place}`}`;
  }

  hostConnected(): void {
    const options = { signal: this.#form.connection };
    // A phone may close a tab that is out of sight with no further event.
    document.addEventListener('visibilitychange', () => this.#flush(), options);
    addEventListener('pagehide', () => this.#leave(), options);
    // The browser puts text back by itself, secrets too, and knows nothing of pages or rows.
    const afterRestoring = (): void => {
      if (this.#hasAnswers) this.#form.stage.overwriteControls();
      else this.#form.edits.takeShown();
    };
    addEventListener('pageshow', ({ persisted }) => !persisted && cameByBack() && setTimeout(afterRestoring), options);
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

    const left = !this.#hasLookedBack && !this.#hasAnswers && cameByBack() ? this.#takeLeft() : undefined;
    this.#hasLookedBack = true;

    if (copied ?? left) this.#restore((copied ?? left)!, false);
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
    const draft = takeDraft(this.#form, this.#unplaced);
    this.discard();
    this.#hasAnswers = true;
    store('session', this.#sentKey, draft);
  }

  discard(): void {
    const area = this.#area;
    clearTimeout(this.#timer);
    this.#timer = this.#unplaced = undefined;
    this.#hasAnswers = this.isRestored = false;
    this.notKept.clear();
    if (!area) return;
    withStorage(area, (storage) => storage.removeItem(this.#key));
    withStorage('session', (storage) => storage.removeItem(this.#sentKey));
  }

  #flush(): void {
    const area = this.#area;
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (area) this.#isStored = store(area, this.#key, takeDraft(this.#form, this.#unplaced));
  }

  #leave(): void {
    const form = this.#form;
    const { current, pages } = form.navigation;
    form.edits.takeShown();
    this.#flush();
    const used = this.#backKeyUsed;
    if (used) withStorage('session', (storage) => storage.removeItem(used));
    const isWanted = this.#area ? !this.#isStored && this.#hasAnswers : this.#hasAnswers || current !== pages[0];
    if (isWanted && !form.sending.isSent)
      store('session', (this.#backKeyUsed = this.#backKey), takeDraft(form, this.#unplaced, refusesRestoring));
  }

  #takeLeft(): Draft | undefined {
    const key = (this.#backKeyUsed = this.#backKey);
    return readDraft(withStorage('session', (storage) => storage.getItem(key)));
  }

  #restore(draft: Draft, tellPerson: boolean): void {
    const form = this.#form;
    const { restored, unplaced } = applyDraft(form, draft);
    const page = form.navigation.find(draft.page);
    if (page) form.navigation.startAt(page);
    // A framework may render the rest of the fields later.
    const isWhole = Object.keys({ ...unplaced.answers, ...unplaced.rows }).length === 0;
    this.#unplaced = isWhole ? undefined : { ...unplaced, page: page ? '' : draft.page };
    if (restored.length + this.notKept.size === 0) return;
    this.#hasAnswers = true;
    this.isRestored = tellPerson && restored.length > 0;
    form.host.requestUpdate();
    for (const binding of restored) binding.emitChange();
  }
}

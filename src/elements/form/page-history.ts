import type { ReactiveController } from 'lit';
import { isRecord } from '../../core/values/values.js';
import type { FormController } from './form-controller.js';

/** Where a form stands in one history entry. `step` counts the entries that it has added. */
interface Place {
  page: string;
  step: number;
}

/** With `history`, each page turn is an entry in the browser's history. The address stays as it is. */
export class PageHistory implements ReactiveController {
  readonly #form: FormController;
  #step = 0;
  #isFollowing = false;

  constructor(form: FormController) {
    this.#form = form;
    form.host.addController(this);
  }

  hostConnected(): void {
    addEventListener('popstate', () => void this.#follow(), { signal: this.#form.connection });
  }

  get #key(): string {
    const { name, id } = this.#form.host;
    return `hungryform:${name || id}`;
  }

  get #place(): Place | undefined {
    return isRecord(history.state) ? (history.state[this.#key] as Place | undefined) : undefined;
  }

  /** Notes the current page: in a new entry if it was turned to, else in the present one. */
  record(turned: boolean): void {
    const { host, navigation } = this.#form;
    if (!host.history || !host.isConnected || !navigation.current || this.#isFollowing) return;
    const page = navigation.nameOf(navigation.current);
    const place = this.#place;
    this.#step = place?.step ?? this.#step;
    if (place?.page === page) return;
    if (turned) this.#step++;
    // Routers keep their own data in the state.
    const state = { ...(isRecord(history.state) && history.state), [this.#key]: { page, step: this.#step } };
    history[turned ? 'pushState' : 'replaceState'](state, '');
  }

  async #follow(): Promise<void> {
    const form = this.#form;
    const place = this.#place;
    if (!form.host.history || !place || form.sending.isDone) return;
    form.update();
    const { navigation } = form;
    const target = navigation.find(place.page);
    const start = navigation.current;
    const distance = place.step - this.#step;
    this.#isFollowing = true;
    const arrived = await navigation.goTo(target);
    this.#isFollowing = false;
    // The person has moved through the history again meanwhile.
    if (this.#place?.step !== place.step) return;
    // Stopped where it was: give the step back, so that Forward can be tried again.
    if (!arrived && target && navigation.current === start && distance !== 0) history.go(-distance);
    else this.record(false);
  }
}

import { emitChange } from '../../../elements/controller/emit.js';
import type { Form } from '../../../elements/controller/form.js';
import type { Draft } from './format.js';
import type { mayKeep } from './secrets.js';
import { applyDraft, takeDraft, type NotKept } from './transfer.js';

/** What is known of a form's answers, for whatever keeps them. */
export interface Keeper {
  readonly notKept: NotKept;
  /** What a restored draft held for fields that the markup does not have just now. */
  unplaced?: Draft;
  /** The person has answered something here, or answers were put back. */
  hasAnswers?: boolean;
  /** Set by drafts. A draft that has been stored serves for Back too. */
  draft?: { isOn(): boolean; isStored: boolean; notice(): unknown };
  /** The person is being told that answers were put back. */
  isTelling?: boolean;
  take(keeps?: typeof mayKeep): Draft;
  restore(draft: Draft | undefined, tellsPerson: boolean): void;
  forget(): void;
}

const keepers = new WeakMap<Form, Keeper>();

function createKeeper(form: Form): Keeper {
  const { pages } = form;
  const notKept: NotKept = new Map();
  const keeper: Keeper = {
    notKept,
    take: (keeps) => takeDraft(form, notKept, keeper.unplaced, keeps),

    restore(draft, tellsPerson) {
      if (!draft) return;
      const [restored, rest] = applyDraft(form, notKept, draft);
      const page = pages.find(draft.page);
      if (page) pages.startAt(page);
      // A framework may render the rest of the fields later.
      const isWhole = Object.keys({ ...rest.answers, ...rest.rows, ...rest.fromLink }).length === 0;
      keeper.unplaced = isWhole ? undefined : { ...rest, page: page ? '' : draft.page };
      if (restored.length + notKept.size === 0) return;
      keeper.hasAnswers = true;
      keeper.isTelling = tellsPerson && restored.length > 0;
      if (!keeper.draft?.isOn()) form.tell('kept', false);
      form.host.requestUpdate();
      restored.forEach(emitChange);
    },

    forget() {
      keeper.unplaced = keeper.hasAnswers = keeper.isTelling = undefined;
      notKept.clear();
    },
  };
  return keeper;
}

export function keeperOf(form: Form): Keeper {
  if (!keepers.has(form)) keepers.set(form, createKeeper(form));
  return keepers.get(form)!;
}

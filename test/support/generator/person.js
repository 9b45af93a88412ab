// Fills in a generated form as a person would. They give each answer once, so one that the form loses stays lost.
// They give it again only where the manual says that they must, or where the options have changed.
import { SERVERS_MESSAGE } from './generate.js';

const MOST_STEPS = 400;
const MOST_ONWARD_PRESSES = 30;

/** The same entries, under the names that they have once this row is gone. */
function withoutRow(entries, repeat, number) {
  const renamed = Object.entries(entries).flatMap(([name, entry]) => {
    const [, row, rest] = new RegExp(`^${repeat}_(\\d+)(_.*)`).exec(name) ?? [];
    return Number(row) === number ? [] : [[row > number ? `${repeat}_${row - 1}${rest}` : name, entry]];
  });
  return Object.fromEntries(renamed);
}

export class Person {
  /** What they did, for a failure's message. */
  diary = [];
  /** Each error that stopped them, as `name: message`. */
  errors = new Set();
  /** How often the author's server turned them down. */
  rejections = 0;
  #loads = 0;
  #onwardPresses = 0;
  #mustReturnForSecrets = false;

  constructor(hands, { answers, rows, habits }) {
    this.hands = hands;
    this.answers = structuredClone(answers);
    this.rows = structuredClone(rows);
    this.looksBack = this.changesFromReview = habits.looksBack;
  }

  /** Goes on until `isSent()` or until they give up, and says which. `beforeStep` gives true if it changed the page. */
  async fillIn(isSent, beforeStep) {
    for (let step = 0; !isSent(); step++) {
      if (step > MOST_STEPS) throw new Error('The form never ends');
      await beforeStep?.(step);
      this.steps = step + 1;
      const sight = await this.look();
      if (!(await this.#work(sight)) && !(await this.goOn(sight, isSent))) return false;
    }
    return true;
  }

  async look() {
    const sight = await this.hands.ask('look');
    if (this.#loads === this.hands.loads) return sight;
    // Neither a page nor a draft holds a secret.
    this.#loads = this.hands.loads;
    const secrets = Object.values(this.answers).filter(({ isSecret }) => isSecret);
    for (const secret of secrets) secret.given = undefined;
    this.#mustReturnForSecrets = secrets.some(({ isEarlySecret }) => isEarlySecret);
    return sight;
  }

  #press(note, name, selector) {
    this.diary.push(`${note} ${name}`);
    return this.hands.press('button', name, selector);
  }

  /** Does the next thing that there is to do on this page, if there is one. */
  async #work(sight) {
    // With no script the last page asks for them.
    if (this.#mustReturnForSecrets && sight.isLive) {
      if (sight.canGoBack) return this.#press('back for the secrets', '', '.hf-back');
      this.#mustReturnForSecrets = false;
    }
    return (await this.#answer(sight)) || (await this.#resize(sight)) || this.#wander(sight);
  }

  async #answer({ questions }) {
    for (const question of questions) {
      const entry = this.answers[question.name];
      // A searched list shows no options until it is opened.
      const offered = question.shape === 'combobox' || entry?.given?.offered === null ? null : question.options.length;
      if (!entry?.first || (entry.given && (offered === null || entry.given.offered === offered))) continue;
      entry.given = { offered };
      this.diary.push(`${question.name} = ${JSON.stringify(entry.first)}`);
      await this.hands.answer(question, entry.first);
      return true;
    }
    return false;
  }

  async #resize({ rows, canAdd, canRemove }) {
    const plans = Object.entries(this.rows).filter(([name]) => name in rows);
    for (const [name, plan] of plans) {
      if (rows[name] >= plan.count) plan.count = 0;
      else if (canAdd.includes(name)) return this.#press('add to', name, '.hf-add');
    }
    const [name, plan] = plans.find(([each, { removes }]) => canRemove.includes(`${each}_${removes}`)) ?? [];
    if (!name) return false;
    const number = plan.removes;
    plan.removes = 0;
    this.answers = withoutRow(this.answers, name, number);
    this.rows = withoutRow(this.rows, name, number);
    return this.#press('remove', `${name}_${number}`, '.hf-remove');
  }

  #wander({ canGoBack, hasReview }) {
    if (canGoBack && this.looksBack) {
      this.looksBack = false;
      return this.#press('back', '', '.hf-back');
    }
    if (!hasReview || !this.changesFromReview) return false;
    this.changesFromReview = false;
    return this.#press('change', '', 'hf-review :is(a,button)');
  }

  /** Presses Next or Submit, and says whether there is any point in going on. */
  async goOn({ isLive }, isSent) {
    const outcome = await this.hands.goOn(isLive);
    this.diary.push(`go on: ${outcome}`);
    if (++this.#onwardPresses > MOST_ONWARD_PRESSES) throw new Error('The form never ends');
    if (outcome === 'nothing') throw new Error('Next or Submit did nothing');
    if (isSent() || outcome === 'turned') return true;
    const { summary, errors, page } = await this.look();
    if (summary === undefined) return true;
    this.diary.push(`told: ${summary}`);
    const ofRules = errors.filter(([, message]) => message !== SERVERS_MESSAGE);
    if (ofRules.length === 0 && summary.includes(SERVERS_MESSAGE)) return ++this.rejections < 3;

    const told = ofRules.filter(([name]) => !this.answers[name]?.isEarlySecret).map((error) => error.join(': '));
    for (const line of told) this.errors.add(line);
    this.stop = { page, errors: told };
    const mendable = ofRules.map(([name]) => this.answers[name]).filter((entry) => entry?.second);
    for (const entry of mendable) Object.assign(entry, { first: entry.second, second: undefined, given: undefined });
    return mendable.length > 0;
  }
}

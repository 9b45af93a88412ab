// Gives one answer or presses one button, with real keys and clicks.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { scratchFolder } from '../site.js';
import { openEyes } from './in-page.js';
import { FILES } from './typed-fields.js';

const PATIENCE = 15_000;

const folder = scratchFolder();
for (const [name, content] of Object.entries(FILES)) writeFileSync(join(folder, name), content);

export class Hands {
  /** How many pages have been loaded in the tab. */
  loads = 0;
  #eyes;

  constructor(tab, usesMouse) {
    Object.assign(this, { tab, usesMouse });
  }

  /** Calls one of the functions of `openEyes` in the page. */
  async ask(what, ...about) {
    this.#eyes ??= await this.tab.evaluateHandle(openEyes);
    return this.#eyes.evaluate((eyes, name, given) => eyes[name](...given), what, about);
  }

  /** Does something that loads a page, and waits for that. A change to the history is not enough. */
  async load(action) {
    const loaded = new Promise((resolve) => this.tab.once('load', () => resolve(true)));
    await action();
    if (!(await Promise.race([loaded, setTimeout(PATIENCE, false, { ref: false })]))) throw new Error('No page came');
    this.arrived();
  }

  arrived() {
    this.#eyes = undefined;
    this.loads++;
  }

  #hit({ x, y, isTick }) {
    return this.usesMouse ? this.tab.mouse.click(x, y) : this.tab.keyboard.press(isTick ? 'Space' : 'Enter');
  }

  /** Says whether there was such a thing to press. */
  async press(...what) {
    const target = await this.ask('reach', this.usesMouse, ...what);
    if (target) await (target.posts ? this.load(() => this.#hit(target)) : this.#hit(target));
    return Boolean(target);
  }

  /** Presses Next or Submit. Gives `loaded` if a page came, or else what the script made of it. */
  async goOn(isLive) {
    if (!isLive) return this.press('button', '', '.hf-primary').then(() => 'loaded');
    return this.watch(() => this.press('button', '', '.hf-primary'));
  }

  /** Gives what came of a press that the script may answer in any way. */
  async watch(press) {
    await this.ask('listen');
    const eyes = this.#eyes;
    let noteLoad;
    const loaded = new Promise((resolve) => this.tab.once('load', (noteLoad = () => resolve('loaded'))));
    // The page may be gone before it can answer.
    const told = press().then(() => eyes.evaluate((each) => each.outcome()).catch(() => 'leaves'));
    let outcome = await Promise.race([told, loaded]);
    if (outcome === 'leaves') outcome = await Promise.race([loaded, setTimeout(PATIENCE, 'nothing', { ref: false })]);
    this.tab.off('load', noteLoad);
    if (outcome === 'loaded') this.arrived();
    return outcome;
  }

  async #type(text, name, part) {
    await this.ask('reach', false, 'control', name, part);
    await (text ? this.tab.keyboard.sendCharacter(text) : this.tab.keyboard.press('Backspace'));
  }

  /** Boxes are emptied first, since the script spreads a whole date over all three. */
  async #typeParts(name, parts) {
    const inTurn = Object.entries(parts).sort(([, one], [, other]) => Boolean(one) - Boolean(other));
    for (const [part, text] of inTurn) await this.#type(text, name, part);
  }

  async #removeAll(name, selector) {
    while (await this.press('button', name, selector));
  }

  async #upload(name, files) {
    if (await this.ask('isLive')) await this.#removeAll(name, '.hf-files button');
    const input = await this.#eyes.evaluateHandle((eyes, field) => eyes.find('control', field), name);
    await input.uploadFile(...files.map((file) => join(folder, file)));
  }

  async #tick({ name, shape, options, ticked }, chosen) {
    if (shape === 'radio' && chosen.length === 0) return this.press('button', name, '.hf-clear');
    const unwanted = shape === 'checkbox' ? ticked.filter((value) => !chosen.includes(value)) : [];
    const missing = options.filter((value) => chosen.includes(value) && !ticked.includes(value));
    for (const value of [...unwanted, ...missing]) await this.press('tick', name, value);
  }

  async #search(name, labels) {
    await this.#removeAll(name, '.hf-chips button');
    // The list opens, and would be in the way of the next click.
    if (labels.length === 0) await this.#type('', name).then(() => this.tab.keyboard.press('Escape'));
    for (const label of labels) await this.#type(label, name).then(() => this.tab.keyboard.press('Enter'));
  }

  async #rank(name, order) {
    for (const value of order.toReversed())
      if (await this.ask('reach', false, 'rankedItem', name, value)) await this.tab.keyboard.press('Home');
    await this.press('keepOrder', name);
  }

  /** `question` is as `look()` gave it. */
  async answer(question, { text, picked, parts, chosen, labels, order, files, signed }) {
    const { name, shape, options } = question;
    const offered = (values) => values.filter((value) => options.includes(value));
    if (parts) await this.#typeParts(name, parts);
    else if (shape === 'file') await this.#upload(name, files ?? ['signature.png']);
    else if (shape === 'combobox') await this.#search(name, labels ?? chosen);
    else if (shape === 'ranking') await this.#rank(name, order);
    else if (shape.startsWith('select')) await this.ask('set', name, offered(chosen ?? order));
    else if (chosen) await this.#tick(question, chosen);
    else if (picked !== undefined) await this.ask('set', name, [picked]);
    else await this.#type(text ?? signed, name);
  }
}

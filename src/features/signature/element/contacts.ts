import { outlineOf, type Point } from './outline.js';
import type { Stroke } from './picture.js';

/** In the pad's units. A contact that goes no further signs nothing, though it may dot an i. */
const LEAST_STROKE = 6;
/** The same for one of several touches, since a hand is never quite still. */
const LEAST_AMONG_SEVERAL = 30;
/** In pixels. A touch that is this wide is a palm, unless it goes well beyond its own width, as a thumb that signs does. */
const PALM_WIDTH = 70;

interface Contact {
  pointerType: string;
  points: Point[];
  /** How far it has been from where it landed. */
  reach: number;
  /** The reach below which it is taken to be resting. */
  restingReach: number;
}

const isTouch = ({ pointerType }: { pointerType: string }): boolean => pointerType === 'touch';
const isPen = ({ pointerType }: { pointerType: string }): boolean => pointerType === 'pen';

const strokeOf = (contact: Contact): Stroke => ({
  path: outlineOf(contact.points, isPen(contact)),
  pointerType: contact.pointerType,
});

/** Follows all that is on the pad, and tells what is signing from the hand that rests beside it. */
export class Contacts {
  readonly #all = new Map<number, Contact>();

  /** Of those that are not resting, the one that has gone furthest. */
  get #signing(): Contact | undefined {
    return [...this.#all.values()]
      .filter(({ reach, restingReach }) => reach >= restingReach)
      .sort((a, b) => b.reach - a.reach)[0];
  }

  /** The stroke under way. */
  get stroke(): Stroke | undefined {
    const contact = this.#signing;
    return contact && strokeOf(contact);
  }

  start(event: PointerEvent, strokes: Stroke[]): void {
    const [all, { pointerId, pointerType }] = [this.#all, event];
    if (!isTouch(event)) all.clear();
    else if (strokes.some(isPen) || ![...all.values()].every(isTouch)) return;
    all.set(pointerId, { pointerType, points: [], reach: 0, restingReach: 0 });
    if (all.size > 1)
      for (const contact of all.values()) contact.restingReach = Math.max(contact.restingReach, LEAST_AMONG_SEVERAL);
  }

  /** Says whether the ink may have changed. */
  move(event: PointerEvent): boolean {
    const contact = this.#all.get(event.pointerId);
    if (!contact) {
      // A pen is hovering, so what touches the pad is the hand that holds it.
      const isHand = isPen(event) && [...this.#all.values()].some(isTouch);
      if (isHand) this.clear();
      return isHand;
    }
    const toPad = (event.currentTarget as SVGSVGElement).getScreenCTM()!.inverse();
    const between = event.getCoalescedEvents?.() ?? [];
    for (const { clientX, clientY, pressure } of between.length > 0 ? between : [event]) {
      const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toPad);
      contact.points.push([x, y, pressure]);
      const [startX, startY] = contact.points[0]!;
      contact.reach = Math.max(contact.reach, Math.hypot(x - startX, y - startY));
    }
    const width = Math.max(event.width, event.height);
    if (isTouch(event) && width >= PALM_WIDTH)
      contact.restingReach = Math.max(contact.restingReach, 1.5 * width * toPad.a);
    return true;
  }

  /** Gives the strokes that the signature now has, if this contact has added one. */
  finish({ pointerId, type }: PointerEvent, strokes: Stroke[]): Stroke[] | undefined {
    const [contact, signing] = [this.#all.get(pointerId), this.#signing];
    this.#all.delete(pointerId);
    // A browser cancels a touch once it has seen that it is a palm.
    if (!contact || contact !== signing || (isTouch(contact) && type === 'pointercancel')) return undefined;
    // A hand may have come and gone before the pen.
    const kept = isPen(contact) ? strokes.filter((stroke) => !isTouch(stroke)) : strokes;
    if (contact.reach < LEAST_STROKE && kept.length === 0) return undefined;
    this.clear();
    return [...kept, strokeOf(contact)];
  }

  clear(): void {
    this.#all.clear();
  }
}

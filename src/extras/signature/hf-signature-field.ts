import { HfField, html, nothing } from '../../index.js';
import { BASELINE, FONT, HEIGHT, outlineOf, toPng, typeSizeOf, WIDTH, type Point, type Signature } from './picture.js';
import { adoptStyles } from './styles.js';

const BLANK: Signature = { strokes: [], name: '' };
/** No file, so the field is in error. */
const UNREADABLE = 'unreadable';

/** In the pad's units. A touch that goes no further signs nothing, though it may dot an i. */
const LEAST_STROKE = 6;

/** Kept with the answer and not the element, since a row's elements may be made anew. */
const signatures = new WeakMap<File, Signature>();

/**
 * A signature, drawn, or typed by those who cannot draw. Its value is an array with one PNG `File`, or empty.
 * @tag hf-signature-field
 */
export class HfSignatureField extends HfField {
  protected override grouped = true;

  /** The stroke under way. */
  #stroke: { pointerId: number; points: Point[]; hasPressure: boolean } | undefined;
  /** What last made no file. */
  #unsaved = BLANK;
  #pictured: File | undefined;

  get #file(): File | undefined {
    return (this.value as File[])[0];
  }

  get #signature(): Signature {
    const { given } = this.fieldState;
    const isOurs = given === UNREADABLE || given === '';
    return (this.#file && signatures.get(this.#file)) ?? (isOurs ? this.#unsaved : BLANK);
  }

  protected override renderControl(): unknown {
    const { id, label, readonly } = this.fieldState;
    const { strokes, name } = this.#signature;
    const [file, stroke] = [this.#file, this.#stroke];
    const typed = name.trim();
    const ink = [...strokes, stroke ? outlineOf(stroke.points, stroke.hasPressure) : ''];
    const isEmpty = !file && !stroke && !this.fieldState.unreadable;
    return html`<div class="hf-pad">
        ${file && !signatures.has(file) && !stroke ? html`<canvas aria-hidden="true"></canvas>` : nothing}
        <svg
          viewBox="0 0 ${WIDTH} ${HEIGHT}"
          role="img"
          aria-label=${this.wording(file ? 'signed' : 'sign-here')}
          fill="currentColor"
          @pointerdown=${this.#start}
          @pointermove=${this.#extend}
          @pointerup=${this.#finish}
          @lostpointercapture=${this.#finish}
        >
          <path d="M24,${BASELINE}H${WIDTH - 24}" stroke="currentColor" opacity=".4"></path>
          <path d=${ink.join('') || nothing}></path>
          <text x=${WIDTH / 2} y=${BASELINE - 12} text-anchor="middle" font-family=${FONT} font-style="italic" font-size=${typed ? typeSizeOf(name) : nothing}>${typed}</text>
        </svg>
        ${isEmpty && !readonly ? html`<span class="hf-hint" aria-hidden="true">${this.wording('sign-here')}</span>` : nothing}
      </div>
      <div class="hf-typed">
        <label>${this.wording('type-name')}<input type="text" id="${id}-name" autocomplete="off" spellcheck="false" /></label>
        ${isEmpty || readonly ? nothing : html`<button type="button" class="hf-button" @click=${this.#clear}>${this.wording('clear')}<span class="hf-offscreen"> ${label}</span></button>`}
      </div>`;
  }

  protected override updated(): void {
    adoptStyles(this);
    // A file from a script or from a server's form. A blob: address would not pass a strict content security policy.
    const canvas = this.querySelector('canvas');
    const file = canvas ? this.#file : undefined;
    if (file && file !== this.#pictured)
      createImageBitmap(file).then(
        (bitmap) =>
          Object.assign(canvas!, { width: bitmap.width, height: bitmap.height })
            .getContext('2d')!
            .drawImage(bitmap, 0, 0),
        () => canvas!.getContext('2d')!.fillText(file.name, 20, 40),
      );
    this.#pictured = file;
  }

  protected override writeControl(input: HTMLInputElement): void {
    if (input.value !== this.#signature.name) input.value = this.#signature.name;
  }

  protected override readControl({ value: name }: HTMLInputElement): unknown {
    const before = this.#signature;
    return name === before.name ? this.fieldState.given : this.#answerFor({ ...before, name });
  }

  #answerFor(signature: Signature): unknown {
    const isBlank = signature.strokes.length === 0 && !signature.name.trim();
    const file = isBlank ? undefined : toPng(signature);
    if (file) signatures.set(file, signature);
    else this.#unsaved = signature;
    return file ? [file] : isBlank ? '' : UNREADABLE;
  }

  #start(event: PointerEvent): void {
    const { disabled, readonly } = this.fieldState;
    // A second finger, or the hand that holds the pen, does not draw.
    if (disabled || readonly || this.#stroke || event.button !== 0) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.#stroke = { pointerId: event.pointerId, points: [], hasPressure: event.pointerType === 'pen' };
    this.#extend(event);
  }

  #extend(event: PointerEvent): void {
    if (event.pointerId !== this.#stroke?.pointerId) return;
    const toPad = (event.currentTarget as SVGSVGElement).getScreenCTM()!.inverse();
    const between = event.getCoalescedEvents?.() ?? [];
    for (const { clientX, clientY, pressure } of between.length > 0 ? between : [event]) {
      const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toPad);
      this.#stroke.points.push([x, y, pressure]);
    }
    this.requestUpdate();
  }

  #finish({ pointerId }: PointerEvent): void {
    const stroke = this.#stroke;
    if (pointerId !== stroke?.pointerId) return;
    const { strokes, name } = this.#signature;
    this.#stroke = undefined;
    const { points, hasPressure } = stroke;
    const isDot = points.every(([x, y]) => Math.hypot(x - points[0]![0], y - points[0]![1]) < LEAST_STROKE);
    if (isDot && strokes.length === 0) this.requestUpdate();
    else this.answer(this.#answerFor({ strokes: [...strokes, outlineOf(points, hasPressure)], name }));
  }

  #clear({ detail: clicks }: MouseEvent): void {
    // The button is about to go. A finger's tap must not bring up the keyboard, though.
    if (clicks === 0) this.focus();
    this.answer(this.#answerFor(BLANK));
    this.announce(this.wording('cleared', { label: this.fieldState.label }));
  }
}

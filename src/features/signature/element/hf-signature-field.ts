import { HfField, html, nothing } from '../../../public.js';
import { Contacts } from './contacts.js';
import { BASELINE, FONT, HEIGHT, toPng, typeSizeOf, WIDTH, type Signature } from './picture.js';
import { adoptStyles } from './styles.js';

const BLANK: Signature = { strokes: [], name: '' };
/** No file, so the field is in error. */
const UNREADABLE = 'unreadable';

/** Kept with the answer and not the element, since a row's elements may be made anew. */
const signatures = new WeakMap<File, Signature>();

/**
 * A signature, drawn, or typed by those who cannot draw. Its value is an array with one PNG `File`, or empty.
 * @tag hf-signature-field
 */
export class HfSignatureField extends HfField {
  protected override grouped = true;

  readonly #contacts = new Contacts();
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
    const [file, stroke] = [this.#file, this.#contacts.stroke];
    const typed = name.trim();
    const ink = [...strokes, stroke].map((each) => each?.path);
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
          @pointercancel=${this.#finish}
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

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // Their ends would never be heard of.
    this.#contacts.clear();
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
    if (disabled || readonly || event.button !== 0) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.#contacts.start(event, this.#signature.strokes);
    this.#extend(event);
  }

  #extend(event: PointerEvent): void {
    if (this.#contacts.move(event)) this.requestUpdate();
  }

  #finish(event: PointerEvent): void {
    const signature = this.#signature;
    const strokes = this.#contacts.finish(event, signature.strokes);
    if (strokes) this.answer(this.#answerFor({ ...signature, strokes }));
    this.requestUpdate();
  }

  #clear({ detail: clicks }: MouseEvent): void {
    // The button is about to go. A finger's tap must not bring up the keyboard, though.
    if (clicks === 0) this.focus();
    this.answer(this.#answerFor(BLANK));
    this.announce(this.wording('cleared', { label: this.fieldState.label }));
  }
}

// What Angular's compiler makes of a directive for a published library, written out so that Angular is no dependency.
// An app's build, or else the run-time compiler, finishes it. Both need every part as a literal, so the build writes
// the tags of the fields into the two selectors.
/* eslint-disable @typescript-eslint/no-empty-object-type -- Angular reads the types as they are written. */
import * as core from '@angular/core';
import { NG_VALUE_ACCESSOR } from '@angular/forms';
import '../index.js';
import type { HfField } from '../index.js';

/** Lets `ngModel`, `formControl` and `formControlName` bind every field. A field of your own needs `hfControl` too. */
export class HfValueAccessor {
  declare static ɵfac: core.ɵɵFactoryDeclaration<HfValueAccessor, never>;
  declare static ɵdir: core.ɵɵDirectiveDeclaration<
    HfValueAccessor,
    '{{fields}},[hfControl]',
    never,
    {},
    {},
    never,
    never,
    true,
    never
  >;

  readonly #field = core.inject<core.ElementRef<HfField>>(core.ElementRef).nativeElement;
  #onChange: ((value: unknown) => void) | undefined;
  #onTouched: (() => void) | undefined;
  #isDisabled = false;

  writeValue(value: unknown): void {
    this.#field.value = value as HfField['value'];
  }

  registerOnChange(onChange: (value: unknown) => void): void {
    this.#onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.#onTouched = onTouched;
  }

  /** Angular also calls it to say that a control starts out enabled, which must not undo the markup's `disabled`. */
  setDisabledState(isDisabled: boolean): void {
    if (isDisabled !== this.#isDisabled) this.#field.disabled = this.#isDisabled = isDisabled;
  }

  /** @internal */
  changed(): void {
    this.#onChange?.(this.#field.value);
  }

  /** @internal */
  left({ relatedTarget }: FocusEvent): void {
    if (!this.#field.contains(relatedTarget as Node | null)) this.#onTouched?.();
  }
}

HfValueAccessor.ɵfac = core.ɵɵngDeclareFactory({
  minVersion: '12.0.0',
  version: '20.3.0',
  ngImport: core,
  type: HfValueAccessor,
  deps: [],
  target: core.ɵɵFactoryTarget.Directive,
});

HfValueAccessor.ɵdir = core.ɵɵngDeclareDirective({
  minVersion: '14.0.0',
  version: '20.3.0',
  ngImport: core,
  type: HfValueAccessor,
  isStandalone: true,
  selector: '{{fields}},[hfControl]',
  host: { listeners: { 'hf-change': 'changed()', focusout: 'left($event)' } },
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: HfValueAccessor, multi: true }],
});

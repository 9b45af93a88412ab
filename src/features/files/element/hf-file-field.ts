import { readFlag } from '../../../core/markup/attributes.js';
import { translate } from '../../../core/messages/translate.js';
import type { RuleProperties } from '../../../core/rules/index.js';
import { announce } from '../../../elements/base/hf-element.js';
import { HfField } from '../../../elements/base/hf-field.js';
import type { Control } from '../../../elements/controls/native-controls.js';
import { LOOK, NODE, READ_CONTROL } from '../../../elements/dom/internals.js';
import { asFlag, attribute } from '../../../elements/dom/properties.js';
import { languageOf } from '../../../elements/dom/tree.js';
import { changedFiles } from '../../uploads/element/changed-files.js';
import { fileControl } from '../view.js';

const isSameFile = (a: File, b: File): boolean =>
  a.name === b.name && a.size === b.size && a.lastModified === b.lastModified;

export interface HfFileField extends RuleProperties<'file'> {}

/**
 * Files to upload, listed with a button to remove each. Its value is an array of `File`.
 * @tag hf-file-field
 */
export class HfFileField extends HfField {
  /** Several files may be chosen. Each new choice adds to the list. */
  @attribute(asFlag) multiple!: boolean;

  get #files(): File[] {
    return this[NODE].own as File[];
  }

  protected override renderControl(): unknown {
    // Chromium fires no event when the file that the control holds is chosen again.
    const held = this.#files.filter((file) => !changedFiles.has(file));
    return fileControl(this[LOOK], held, (file) => this.#remove(file));
  }

  #remove(file: File): void {
    this.focus();
    this.answer(this.#files.filter((kept) => kept !== file));
    announce(this, translate('removed', languageOf(this), { label: file.name }));
  }

  /** @internal */
  protected override [READ_CONTROL](control: Control): unknown {
    const picked = [...(control as HTMLInputElement).files!];
    // Chromium empties the control when its dialog is cancelled.
    if (picked.length > 0 && !readFlag(this[NODE].spec.attributes.multiple)) return picked;
    const kept = this.#files.filter(
      (file) => !changedFiles.has(file) || picked.every(({ name }) => name !== file.name),
    );
    return [...kept, ...picked.filter((file) => !kept.some((other) => isSameFile(other, file)))];
  }
}

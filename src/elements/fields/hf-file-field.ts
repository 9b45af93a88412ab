import { readFlag } from '../../core/markup/attributes.js';
import { translate } from '../../core/messages/translate.js';
import type { RuleProperties } from '../../core/rules/index.js';
import { fileControl } from '../../views/fields/file.js';
import { announce } from '../base/hf-element.js';
import { HfField } from '../base/hf-field.js';
import type { Control } from '../controls/authors-controls.js';
import { changedFiles } from '../controls/changed-files.js';
import { LOOK, NODE, READ_CONTROL } from '../dom/internals.js';
import { asFlag, attribute } from '../dom/properties.js';
import { languageOf } from '../dom/tree.js';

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

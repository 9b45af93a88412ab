import { html, nothing } from 'lit';
import { readFlag, readList } from '../../core/markup/attributes.js';
import type { RuleProperties } from '../../core/rules/index.js';
import { formatBytes } from '../../core/values/locale.js';
import { isSame } from '../../core/values/values.js';
import { languageOf } from '../base/dom.js';
import { HfField, type Control, type ControlAttributes } from '../base/hf-field.js';
import { asFlag, attribute } from '../base/properties.js';
import { changedFiles } from '../form/changed-files.js';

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
    return this.node.own as File[];
  }

  protected override renderControl(): unknown {
    const { disabled, readonly } = this.node.spec;
    const renderFile = (file: File): unknown =>
      html`<li>
        <span><bdi>${file.name}</bdi> <bdi class="hf-hint">${formatBytes(file.size, languageOf(this))}</bdi></span>
        ${
          disabled || readonly
            ? nothing
            : html`<button type="button" class="hf-button" @click=${() => this.#remove(file)}>
              ${this.say('remove')}<span class="hf-offscreen"> ${file.name}</span>
            </button>`
        }
      </li>`;
    return html`<input type="file" />${
      this.#files.length > 0
        ? html`<ul class="hf-files">
            ${this.#files.map(renderFile)}
          </ul>`
        : nothing
    }`;
  }

  #remove(file: File): void {
    this.focus();
    this.answer(this.#files.filter((kept) => kept !== file));
    this.binding?.form.stage.announce(this.say('removed', { label: file.name }));
  }

  /** @internal */
  protected override readControl(control: Control): unknown {
    const picked = [...(control as HTMLInputElement).files!];
    // Chromium empties the control when its dialog is cancelled.
    if (picked.length > 0 && !readFlag(this.node.spec.attributes.multiple)) return picked;
    const kept = this.#files.filter(
      (file) => !changedFiles.has(file) || picked.every(({ name }) => name !== file.name),
    );
    return [...kept, ...picked.filter((file) => !kept.some((other) => isSameFile(other, file)))];
  }

  /** @internal */
  protected override writeControl(control: Control): void {
    const input = control as HTMLInputElement;
    // Chromium fires no event when the file that the control holds is chosen again.
    const files = this.#files.filter((file) => !changedFiles.has(file));
    if (isSame([...input.files!], files)) return;
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    input.files = transfer.files;
  }

  /** @internal */
  protected override get controlAttributes(): ControlAttributes {
    const { attributes, disabled, readonly, checks } = this.node.spec;
    return {
      ...super.controlAttributes,
      accept: checks.some(({ rule }) => rule === 'accept') && readList(attributes.accept).join(),
      multiple: readFlag(attributes.multiple),
      readonly: false,
      disabled: disabled || readonly,
    };
  }
}

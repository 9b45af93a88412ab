import type { TemplateResult } from 'lit';
import { readFlag, readList } from '../../core/markup/attributes.js';
import { translate } from '../../core/messages/translate.js';
import { numberFormat } from '../../core/values/locale.js';
import { buttonView } from '../../views/buttons.js';
import { live } from '../../views/directives/live.js';
import { soleControl } from '../../views/fields/frame.js';
import type { FieldLook } from '../../views/look.js';
import { html, nothing } from '../../views/template.js';

function formatBytes(bytes: number, lang: string): string {
  const power = Math.min(3, Math.floor(Math.log10(bytes || 1) / 3));
  const unit = `${['', 'kilo', 'mega', 'giga'][power]}byte`;
  const unitDisplay = power ? 'short' : 'long';
  return numberFormat(lang, { style: 'unit', unit, unitDisplay, maximumSignificantDigits: 3 }).format(
    bytes / 1000 ** power,
  );
}

/** `held` are the files that the control itself holds. */
export function fileControl(look: FieldLook, held?: File[], remove?: (file: File) => void): TemplateResult {
  const { node, lang } = look;
  const { attributes, readonly, checks } = node.spec;
  const files = node.own as File[];
  const own = {
    accept: checks.some(({ rule }) => rule === 'accept') && readList(attributes.accept).join(),
    multiple: readFlag(attributes.multiple),
    readonly: false,
    disabled: node.disabled || readonly,
  };
  const fileView = (file: File): unknown =>
    html`<li><span><bdi>${file.name}</bdi> <bdi class="hf-hint">${formatBytes(file.size, lang)}</bdi></span> ${
      own.disabled ? nothing : buttonView(translate('remove', lang), () => remove?.(file), '', file.name)
    }</li>`;
  return html`<input type="file" ${soleControl(look, own)} .files=${live(held)} @input=${look.listener} @change=${look.listener} />${
    files.length > 0 ? html`<ul class="hf-files">${files.map(fileView)}</ul>` : nothing
  }`;
}

import { translate } from '../../core/messages/translate.js';
import { html } from '../../views/template.js';

/** For the form's author, whose script was built for other markup, so it is in English alone. */
export const describeLack = (features: string[]): string =>
  `This form cannot be used, since its script lacks: ${features.join(', ')}. Run hungryform build again, with --with for each of these, or import each from hungryform/features/`;

export const lackView = (features: string[], lang: string): unknown =>
  html`<div class="hf-summary hf-lack" role="alert"><h2>${translate('problem', lang)}</h2><p lang="en">${describeLack(features)}</p></div>`;

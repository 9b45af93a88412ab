import { nothing } from 'lit';
import { toCamelCase } from '../../core/markup/attributes.js';
import { featuresCalledFor } from '../../core/plan/called-for.js';
import { addedAttributes, catalogue } from '../../core/registry/catalogue.js';
import { loadedFeatures } from '../../core/hooks/hooks.js';
import type { Behaviour } from '../../elements/controller/form.js';
import { handOverIn } from '../../elements/dom/generated.js';
import { VIEW } from '../../elements/dom/internals.js';
import { logMistake, scriptsHaveRun } from '../../elements/dom/log.js';
import { asText } from '../../elements/dom/properties.js';
import type { ElementPart } from '../../elements/register.js';
import { HfForm } from '../../elements/structure/hf-form.js';
import { describeLack, lackView } from './view.js';

/** A form whose script lacks a feature shows only that, and sends nothing. */
const missingFeatures: Behaviour = (form) => {
  const { host } = form;
  const marks = new Set<string>();
  let logged = '';

  function findLacking(): string[] {
    const inPage = [
      handOverIn(host) && 'server-drawing',
      (form.native.enclosing ?? host).querySelector('input[type=file]') && 'file-input',
    ];
    const unloaded = catalogue.filter(({ name }) => !loadedFeatures.has(name));
    return featuresCalledFor(form.resolver.plan, unloaded, [...marks, ...inPage]);
  }

  return {
    calledFor(mark) {
      if (!marks.has(mark)) form.invalidate();
      marks.add(mark);
    },
    async planned() {
      form.lacking = findLacking();
      await scriptsHaveRun();
      const text = form.lacking.length > 0 ? describeLack(form.lacking) : '';
      if (logged !== (logged = text) && text) logMistake(text, host);
    },
    drawing: () => host[VIEW].classList.toggle('hf-lacking', form.lacking.length > 0),
    above: () => (form.lacking.length > 0 ? lackView(form.lacking, form.lang) : nothing),
  };
};

/** The form has a property for each feature's attribute, so that a script which sets one is told of the lack too. */
const standIns = addedAttributes('hf-form')
  .map(toCamelCase)
  .filter((name) => !(name in HfForm.prototype));

export const element: ElementPart = {
  behaviour: missingFeatures,
  formProperties: Object.fromEntries(standIns.map((name) => [name, asText])),
  hooks: { allRuleAttributes: () => addedAttributes('rule') },
};

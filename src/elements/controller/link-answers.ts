import { applyPrefill } from '../../core/state/prefill.js';
import { languageOf } from '../dom/tree.js';
import type { Form } from './form.js';

export const fillFromLink = (form: Form, query: URLSearchParams): void =>
  applyPrefill(
    form.resolver,
    query,
    (node) => languageOf(form.bindingOf(node).element),
    () => form.settle(),
  );

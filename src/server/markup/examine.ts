import { readRecord } from '../../core/markup/attributes.js';
import { AttributeError, describeFault, type Mistake } from '../../core/markup/mistakes.js';
import { planForm, type Plan } from '../../core/plan/plan.js';
import { readDefinition } from '../../core/plan/read-definition.js';
import { attributeOf, htmlTree, positionOf, type HtmlElement } from './html-tree.js';
import { isInLaterAttribute } from './later-attributes.js';
import { MarkupError, type Finding } from './markup-error.js';
import { readPage, type Markup, type Page } from './page.js';
import { findSlips, sendsToItsOwnPage, straysOf, type Slip } from './slips.js';

function finding(element: HtmlElement, attribute: string | undefined, cause: string, level: Finding['level']): Finding {
  const message = describeFault(element.tagName, attributeOf(element, 'name'), attribute, cause);
  return { ...positionOf(element, attribute), message, level };
}

const fromSlip = ({ element, attribute, cause, isSure }: Slip): Finding =>
  finding(element, attribute, cause, isSure ? 'suspect' : 'warning');
function levelOf(mistake: Mistake): Finding['level'] {
  if (mistake.warning) return mistake.isSure ? 'suspect' : 'warning';
  return isInLaterAttribute(mistake) ? 'suspect' : 'mistake';
}

const inSourceOrder = (findings: Finding[]): Finding[] =>
  findings.sort((a, b) => a.line - b.line || a.column - b.column);

function examineForm(
  page: Page,
  form: HtmlElement,
  params?: Record<string, unknown>,
): { plan: Plan; findings: Finding[] } {
  const plan = planForm(readDefinition(htmlTree, form), params);
  const findings = [
    ...plan.mistakes.map((mistake) =>
      finding(mistake.definition.source as HtmlElement, mistake.attribute, mistake.cause, levelOf(mistake)),
    ),
    ...[...findSlips(plan, page)].map(fromSlip),
  ];
  try {
    readRecord(plan.root.attributes.errors);
  } catch (error) {
    if (!(error instanceof AttributeError)) throw error;
    findings.push(finding(form, 'errors', error.message, 'mistake'));
  }
  return { plan, findings };
}

/** Plans one form of a page, and lists all that there is to say about it. */
export function examine(
  page: Page,
  form: HtmlElement,
  params?: Record<string, unknown>,
): { plan: Plan; findings: Finding[] } {
  const { plan, findings } = examineForm(page, form, params);
  return { plan, findings: inSourceOrder([...findings, ...[...straysOf(page)].map(fromSlip)]) };
}

/** All that there is to say about every form of a page. */
export function examineAll(markup: Markup, params?: Record<string, unknown>): Finding[] {
  try {
    const page = readPage(markup);
    return inSourceOrder([
      ...page.forms.flatMap((form) => {
        const { plan, findings } = examineForm(page, form, params);
        return [...findings, ...[...sendsToItsOwnPage(plan)].map(fromSlip)];
      }),
      ...[...straysOf(page)].map(fromSlip),
    ]);
  } catch (error) {
    if (!(error instanceof MarkupError)) throw error;
    return [...error.mistakes];
  }
}

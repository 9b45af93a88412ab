import { boxesOf } from '../../core/fields/field-type.js';
import { isSecret } from '../../core/fields/secrets.js';
import { readText } from '../../core/markup/attributes.js';
import {
  findStep,
  isBefore,
  isStep,
  nextStop,
  pageName,
  pageOf,
  pagesOf,
  shownWith,
  startDetour,
  stepAfter,
  stepAt,
  stepBefore,
} from '../../core/pages/order.js';
import { indexOptions, spelling } from '../../core/plan/options.js';
import { collectPost } from '../../core/post/entries.js';
import type { ServerError } from '../../core/post/server-errors.js';
import { describeIssue } from '../../core/state/check.js';
import { visibleIn } from '../../core/state/collect.js';
import type { FormNode } from '../../core/state/form-node.js';
import type { Resolver } from '../../core/state/resolver.js';
import type { Issue } from '../../core/subject/issue.js';
import { optionsOf } from '../../core/subject/subject.js';
import { isAnswered, isFile, toList } from '../../core/values/values.js';
import type { Post } from '../../server/input/entries.js';
import type { ValidateOptions } from '../../server/options.js';
import type { Result } from '../../server/result.js';
import type { Entry } from '../../views/form/notices.js';
import type { FormSource } from '../page/form-source.js';
import { errorsIn, isAsked, isPutOff, pageWith, putOffUntil, type FormState } from '../page/form-state.js';
import { askedIn, detourIn, KEYS, offerOf, readHiddenInputs, wordsAt } from './hidden-inputs.js';

/** What a post with no script leads to: another drawing, or a valid result for the author. */
export interface Turn {
  resolver: Resolver;
  state: Partial<FormState> & Pick<FormState, 'page'>;
  result?: Result;
}

/** A post with no script, as it has been read. */
interface Posted {
  source: FormSource;
  resolver: Resolver;
  post: Post;
  options: ValidateOptions;
  /** The keys that name no field, such as those of plain inputs. */
  otherKeys: string[];
}

/** Checks the answers as the script would post them, so that both ways give one result. */
function check({ source, resolver, post, options, otherKeys }: Posted, page?: FormNode): Promise<Result> {
  const body = new FormData();
  for (const key of otherKeys)
    for (const value of toList(post[key])) body.append(key, isFile(value) ? value : readText(value));
  for (const [key, value] of collectPost(resolver.root)) body.append(key, value);
  return source.form.validate(body, page ? { ...options, page: pageName(page) } : options);
}

/** Rows beyond a repeat's `max`, and choices that are no longer options, are left out. The person is told before the rest is sent. */
function misfits(source: FormSource, root: FormNode, current: FormNode | undefined): ServerError[] {
  return visibleIn(root).flatMap((node) => {
    const { spec, answer, problem, fullName: key } = node;
    const isGone = (value: unknown): boolean =>
      typeof value === 'string' && value !== '' && !indexOptions(optionsOf(node)).has(spelling(value));
    const hasGone =
      spec.options &&
      isAsked(node) &&
      toList(answer).some(isGone) &&
      toList(answer).length > toList(node.own).filter(isAnswered).length;
    const issue: Issue | undefined = spec.isRepeat
      ? problem
      : hasGone
        ? { rule: 'type', message: 'choice' }
        : undefined;
    const page = issue && pageOf(node);
    return !issue || (page && current && isBefore(current, page))
      ? []
      : { key, node, text: describeIssue(issue, source.languageOf(spec), node) };
  });
}

/** Does what a button asks of the rows or of a choice, and gives where the person should land. */
function edit(resolver: Resolver, verb: string, name: string): FormNode | undefined {
  const node = visibleIn(resolver.root).find(
    (each) => each.fullName === name && (verb === 'remove' ? each.number : isAsked(each)),
  );
  if (!node) return undefined;
  const repeat = node.number ? node.parent! : node;
  let place = node;
  if (verb === 'clear' && node.spec.field) resolver.setAnswer(node, '');
  else if (verb === 'add' && node.spec.isRepeat) resolver.resize(node, node.rows.length + 1);
  else if (verb === 'remove' && isAsked(repeat) && repeat.rows.length > repeat.spec.minRows) resolver.removeRow(node);
  resolver.settle();
  if (repeat.spec.isRepeat) place = repeat.rows[node.number - 1] ?? repeat.rows.at(-1) ?? repeat;
  return visibleIn(place).find((each) => each.spec.field && isAsked(each));
}

async function goOn(posted: Posted, page: FormNode | undefined): Promise<Omit<Turn, 'resolver'>> {
  const {
    source,
    post,
    resolver: { root },
  } = posted;
  const detour = detourIn(post);
  const asked = askedIn(post);
  const here = shownWith(root, page).filter((node) => !isInDone(node) && !isPutOff(node));
  const onShow = [...here, ...putOffUntil(root, page)];
  const isNew = (node: FormNode): boolean =>
    // Where the script is only blocked, a secret can be given on its own page.
    (!asked.has(node.fullName) && !(isSecret(node.spec) && node.answer !== undefined && isAnswered(node.own))) ||
    offerOf(node).some((name) => !asked.has(name));
  const revealed = onShow.filter((node) => isAsked(node) && isNew(node));
  const notes = here.flatMap((node): Entry | [] => {
    const { spec, answer, typedIn, problem } = node;
    const text = typedIn && !problem && boxesOf(spec)?.noteOn(readText(answer), node, typedIn);
    return text ? { node, text } : [];
  });
  const [focus] = [...revealed.filter(({ spec }) => spec.field), ...notes.map(({ node }) => node)];
  if (revealed.length + notes.length > 0) return { state: { page, detour, revealed, notes, focus } };

  const lacking = misfits(source, root, page);
  if (lacking.length > 0) return { state: { page: pageWith(lacking, root, page, false), detour, errors: lacking } };

  const readers = new Set(
    visibleIn(root)
      .filter(isPutOff)
      .flatMap(({ spec }) => spec.watchers.map((edge) => edge.spec)),
  );
  const readsPutOff = (node: FormNode): boolean => readers.has(node.spec) || visibleIn(node).some(isPutOff);
  const stop = page && nextStop(page, detour);
  for (let at = page; stop && at && at !== stop; at = stepAfter(at)) {
    const result = await check(posted, at);
    // What hangs on a secret is judged at the end, once that has been given.
    const errors = errorsIn(source, result.errors, root).filter(({ node }) => !node || !readsPutOff(node));
    if (errors.length > 0) return { state: { page: at, detour, errors } };
  }
  if (stop) return { state: { page: stop, detour: pageName(stop) === detour?.review ? undefined : detour } };

  const result = await check(posted);
  return result.valid ? { state: { page }, result } : { state: withErrors(source, result.errors, root, page) };
}

const isInDone = (node: FormNode | undefined): boolean =>
  node !== undefined && (node.spec.type === 'done' || isInDone(node.parent));

/** The page of the first error. Those of secrets that it does not ask for wait for the last page. */
export function withErrors(
  source: FormSource,
  given: unknown,
  root: FormNode,
  current: FormNode | undefined,
): Pick<FormState, 'page' | 'errors'> {
  const errors = errorsIn(source, given, root);
  const page = pageWith(errors, root, current, false);
  return { page, errors: page && stepAfter(page) ? errors.filter(({ node }) => !node || !isPutOff(node)) : errors };
}

/** Carries out Next, Back, Add, Remove, Clear or Change. Throws a `Refusal` at a limit. */
export async function turn(source: FormSource, post: Post, options: ValidateOptions): Promise<Turn> {
  const otherKeys: string[] = [];
  const resolver = readHiddenInputs(source, post, options, (key) => otherKeys.push(key));
  const { root } = resolver;
  const pages = pagesOf(root);
  const place = pages.findIndex((each) => pageName(each) === post[KEYS.page]);
  const page = stepAt(root, Math.max(0, place));
  // A submit button of the author's posts no verb. No browser posts two.
  const [verb = '', name = ''] =
    post[KEYS.go] === undefined ? ['next'] : Array.isArray(post[KEYS.go]) ? [] : wordsAt(post, KEYS.go);
  const detour = detourIn(post);

  // Where the page has gone from the markup, or from the steps, the person has yet to see the one in its place.
  if (verb === 'next' && page === pages[place])
    return { resolver, ...(await goOn({ source, resolver, post, options, otherKeys }, page)) };
  if (verb === 'back') return { resolver, state: { page: (page && stepBefore(page)) ?? page } };
  if (verb === 'page' || verb === 'change') {
    const focus = verb === 'change' ? resolver.find(name) : undefined;
    const target = focus ? pageOf(focus) : findStep(root, name);
    if (
      !page ||
      !target ||
      !isStep(target) ||
      !isBefore(target, page) ||
      (focus && putOffUntil(root, page).includes(focus))
    )
      return { resolver, state: { page, detour, focus } };
    return { resolver, state: { page: target, focus, detour: focus && startDetour(page) } };
  }
  const focus = edit(resolver, verb, name);
  return { resolver, state: { page: page && stepAt(root, pages.indexOf(page)), detour, focus } };
}

import type { Meaning } from '../../../core/extending/meaning.js';
import { readFlag, readText } from '../../../core/markup/attributes.js';
import { didYouMean } from '../../../core/markup/did-you-mean.js';
import { POST_STYLES } from '../../../core/markup/post-style.js';
import type { Planner } from '../../../core/plan/planner.js';
import { checkAddress, checkWord } from '../../../core/plan/steps/form-settings.js';
import { checkKinds } from './check-kinds.js';

function checkSettings(planner: Planner): void {
  const { root } = planner;
  checkAddress(planner, 'action');
  checkWord(planner, 'post-style', 'style', POST_STYLES);
  checkWord(planner, 'mark', 'mark', ['optional', 'required']);
  if (!readFlag(root.attributes.ajax) && !/^(get|post|dialog|)$/i.test(readText(root.attributes.method)))
    planner.warn(root, 'method', 'without ajax a browser can only get or post, so this is sent as a post');
}

/** In a JSON tree, a string that names nothing stands for itself, so a misspelt name would go unnoticed. */
function checkPlainText(planner: Planner): void {
  for (const { spec, attribute, operands } of planner.uses) {
    const word = operands[0]?.literal;
    if (typeof word !== 'string' || !operands[0]!.named || operands.some(({ literal }) => literal === undefined))
      continue;
    const meant = didYouMean(word, planner.root.scope.named.keys());
    planner.warn(spec, attribute, `"${word}" names no field or param, so it is read as plain text${meant}`);
  }
}

export const meaning: Meaning = {
  hooks: { suggest: didYouMean },
  checkPlan(planner) {
    checkPlainText(planner);
    checkSettings(planner);
    checkKinds(planner);
  },
};

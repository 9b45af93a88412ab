/** A stretch of a minified script, and the features that it is for, parted by spaces. With none it is the base's. */
type Part = [features: string, code: string];

/** As the build writes it to dist/script-parts.json. */
export interface ScriptParts {
  features: { name: string; about: string; needs: string[]; isExtra?: boolean; isNotInWhole?: boolean }[];
  script: Part[];
  /** The same, with the wording of mistakes. */
  withWording: Part[];
  extras: Part[];
}

/** These features and all that they need, in the order of the list. */
export function withNeeds({ features }: ScriptParts, names: string[]): string[] {
  // Any script but the whole one must be able to say what it lacks.
  const wanted = new Set([...names, ...features.flatMap(({ name, isNotInWhole }) => (isNotInWhole ? name : []))]);
  // Each stands after those that it needs.
  for (const { name, needs } of [...features].reverse())
    if (wanted.has(name)) needs.forEach((need) => wanted.add(need));
  return features.flatMap(({ name }) => (wanted.has(name) ? name : []));
}

/** As a first line, this has V8 compile all of a script while it downloads. That pays only where most of it will run. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad';

const LABEL = /\/\*! HungryForm with ([\w ,-]*)\*\//;

/** The features of a script that `joinScript` made. Nothing for any other text. */
export const featuresIn = (script: string): string[] | undefined =>
  LABEL.exec(script)?.[1]!.match(/[\w-]+/g) ?? undefined;

/** One script with the base, these features, and the scripts of these languages, which come first so that no English shows. */
export function joinScript(parts: ScriptParts, names: string[], languages: string[]): string {
  const wanted = withNeeds(parts, names);
  const join = (all: Part[]): string =>
    all
      .flatMap(([features, code]) =>
        !features || features.split(' ').some((name) => wanted.includes(name)) ? code : [],
      )
      .join('');
  const hasExtras = parts.features.some(({ name, isExtra }) => isExtra && wanted.includes(name));
  const script = join(wanted.includes('mistakes') ? parts.withWording : parts.script);
  const label = `/*! HungryForm with ${wanted.join(', ')} */`;
  return [COMPILE_HINT, label, ...languages, script, hasExtras ? join(parts.extras) : ''].join('\n');
}

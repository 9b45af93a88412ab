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
  // Its first line is a comment that the engine heeds only there.
  const start = script.indexOf('\n');
  const label = `/*! HungryForm with ${wanted.join(', ')} */`;
  return [
    script.slice(0, start),
    label,
    ...languages,
    script.slice(start + 1),
    hasExtras ? join(parts.extras) : '',
  ].join('\n');
}

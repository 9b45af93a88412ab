/** The places where the base asks a feature to do something. Each is declared beside the code that asks. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Other files add its members.
export interface Hooks {}

/** A hook is missing where its feature has not been loaded. */
export const hooks: Partial<Hooks> = {};

/** The names of the features that a browser has loaded. */
export const loadedFeatures = new Set<string>();

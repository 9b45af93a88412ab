import * as exported from './base-exports.js';

/** Features add their own exports to it. */
export const HungryForm = { ...exported };

// Not left to the bundler's `var`, which is no global when the file is loaded as a module.
Object.assign(globalThis, { HungryForm });

import * as HungryForm from './index.js';

// Not left to the bundler's `var`, which is no global when the file is loaded as a module.
Object.assign(globalThis, { HungryForm });

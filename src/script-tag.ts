import * as HungryForm from './index.js';

// A second copy of the script leaves the first in charge, since its classes are the registered ones.
(globalThis as { HungryForm?: unknown }).HungryForm ??= HungryForm;

import '../index.js';
import '../generated/extras.js';
import { registerExtrasSoon } from './register.js';

export type { HfExtraElementMap } from './register.js';

registerExtrasSoon();

// For the playground and the build, which have no other way to reach these.
import '../../generated/meanings.js';

export { joinScript, withNeeds } from './join.js';
export { needsOf } from './needs.js';
export { describeTags } from './tags.js';

// The keys of the members that the library's own code uses on its elements. Authors extend those classes, and a member
// under a plain name could clash with one of theirs.

export const BINDING = Symbol();
export const CONTROLLER = Symbol();
export const CONTROLS = Symbol();
export const CREATE_VIEW = Symbol();
export const CURRENT_BINDING = Symbol();
export const DIFFERS_FROM_ANSWER = Symbol();
export const DRAWN = Symbol();
export const IS_AUTHORS = Symbol();
export const IS_DEFERRED = Symbol();
export const LEFT = Symbol();
export const LOOK = Symbol();
export const MARKUP_CHANGED = Symbol();
export const NODE = Symbol();
export const OWN_ID = Symbol();
export const READ_CONTROL = Symbol();
export const RENDER_END = Symbol();
export const TAKE_SHOWN = Symbol();
export const VIEW = Symbol();
export const WIRE_CONTROLS = Symbol();

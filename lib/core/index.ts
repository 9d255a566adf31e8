export { WLocale, type LocaleLike, type WLocaleOptions, type WLocalizedStrings } from './locale.js';
export type { MessageKey, WeftMessages } from './message-key.js';
export { Signal } from './signal.js';
export { WString, type WStringArgument, type WStringJson } from './string.js';

export { MessageFileError } from './message-file-error.js';
export { WMessageResourceBundle } from './message-resource-bundle.js';
export { createTr, type Translator } from './translator.js';

export { withWeft, type WeftOptions } from './with-weft.js';

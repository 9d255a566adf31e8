export { WApplication, type WApplicationProps } from './application.js';

export { WPushButton, type WPushButtonProps } from './push-button.js';

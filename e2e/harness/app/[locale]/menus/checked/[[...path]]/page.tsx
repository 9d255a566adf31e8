export { default } from '../../site/live/page';

export { default } from '../../site/docs/[topic]/page';

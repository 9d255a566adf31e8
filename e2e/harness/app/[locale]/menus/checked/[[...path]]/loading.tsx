export { default } from '../../static/loading';

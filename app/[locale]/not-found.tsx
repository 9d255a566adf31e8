export { NotFoundNotice as default } from '@/_site/not-found-notice';

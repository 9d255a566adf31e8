/** The outcomes that a page can show without JavaScript. All but the first and the last are error codes. */
export const UPLOAD_OUTCOMES = [
  'uploaded',
  'noFile',
  'fileTooLarge',
  'tooLarge',
  'tooManyFiles',
  'wrongType',
  'incomplete',
  'forbidden',
  'expired',
  'failed',
] as const;

/** One of the outcomes. */
export type UploadOutcome = (typeof UPLOAD_OUTCOMES)[number];

/**
 * The id of the notice for an outcome of a form that posts to `url`. The server sends the browser back to that fragment
 * and CSS shows the notice, so even a prerendered page can tell what happened, in its own language.
 */
export function outcomeId(url: string, outcome: UploadOutcome): string {
  const { pathname } = new URL(url, 'http://resource.invalid');
  return `${outcome}${pathname.replace(/\/$/, '').replace(/\W+/g, '-')}`;
}

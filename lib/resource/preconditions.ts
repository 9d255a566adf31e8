/** What tells one state of the content from another. */
export interface Validators {
  /** The entity tag with its quotes. */
  etag: string | undefined;
  /** The time of the last change in milliseconds, cut to whole seconds. */
  modified: number | undefined;
}

const IMF_DATE = /^[A-Z][a-z]{2}, \d\d [A-Z][a-z]{2} \d{4} \d\d:\d\d:\d\d GMT$/;
const RFC_850_DATE = /^[A-Z][a-z]+day, (\d\d)-([A-Z][a-z]{2})-(\d\d) (\d\d:\d\d:\d\d) GMT$/;
const ASCTIME_DATE = /^[A-Z][a-z]{2} [A-Z][a-z]{2} [ \d]\d \d\d:\d\d:\d\d \d{4}$/;

/** Reads the three date forms of RFC 9110, 5.6.7. `Date.parse` alone would take `1` for a date. */
export function parseHttpDate(text: string | null): number | undefined {
  let time = NaN;
  const old = RFC_850_DATE.exec(text ?? '');
  if (old) {
    const latestYear = new Date().getUTCFullYear() + 50;
    const year = latestYear - ((latestYear - Number(old[3])) % 100);
    time = Date.parse(`${old[1]} ${old[2]} ${year} ${old[4]} GMT`);
  } else if (text && IMF_DATE.test(text)) time = Date.parse(text);
  else if (text && ASCTIME_DATE.test(text)) time = Date.parse(`${text} GMT`);
  return Number.isNaN(time) ? undefined : time;
}

/** The validators for a version and a time. A time in the future counts as now (8.8.2.1). */
export function toValidators(version: string | undefined, lastModified: Date | undefined): Validators {
  const time = Math.min(lastModified?.getTime() ?? NaN, Date.now());
  return {
    etag: version === undefined ? undefined : `"${encodeURIComponent(version)}"`,
    modified: Number.isNaN(time) ? undefined : Math.floor(time / 1000) * 1000,
  };
}

function listMatches(list: string, etag: string | undefined, comparison: 'strong' | 'weak'): boolean {
  if (etag === undefined) return false;
  const tags: string[] = list.match(/(?:W\/)?"[^"]*"/g) ?? [];
  if (comparison === 'strong') return !etag.startsWith('W/') && tags.includes(etag);
  return tags.some((tag) => tag.replace(/^W\//, '') === etag.replace(/^W\//, ''));
}

/** The status that the conditional headers call for, in the order of 13.2.2, or undefined to go on. */
export function checkPreconditions(
  request: Request,
  { etag, modified }: Validators,
  exists = true,
): 304 | 412 | undefined {
  const { headers, method } = request;
  const reads = method === 'GET' || method === 'HEAD';

  const ifMatch = headers.get('If-Match');
  if (ifMatch !== null) {
    if (!(ifMatch === '*' ? exists : listMatches(ifMatch, etag, 'strong'))) return 412;
  } else if (modified !== undefined && modified > (parseHttpDate(headers.get('If-Unmodified-Since')) ?? Infinity)) {
    return 412;
  }

  const ifNoneMatch = headers.get('If-None-Match');
  if (ifNoneMatch !== null) {
    if (ifNoneMatch === '*' ? exists : listMatches(ifNoneMatch, etag, 'weak')) return reads ? 304 : 412;
  } else if (reads && modified !== undefined) {
    if (modified <= (parseHttpDate(headers.get('If-Modified-Since')) ?? -Infinity)) return 304;
  }
  return undefined;
}

/** Whether `If-Range` is absent or names exactly this content (13.1.5). */
export function rangeIsCurrent(request: Request, { etag, modified }: Validators): boolean {
  const ifRange = request.headers.get('If-Range');
  if (ifRange === null) return true;
  if (/^(W\/)?"/.test(ifRange)) return ifRange === etag && !etag.startsWith('W/');
  // Within its own second a date could still stand for two contents.
  return modified !== undefined && modified === parseHttpDate(ifRange) && Date.now() - modified >= 1000;
}

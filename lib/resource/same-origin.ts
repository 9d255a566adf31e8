import { WString } from '../core/string.js';
import { WResourceError } from './resource-error.js';

function isSameOrigin({ headers, url }: Request, allowedOrigins: readonly string[]): boolean {
  const origin = headers.get('Origin');
  if (origin !== null && allowedOrigins.includes(origin)) return true;
  const site = headers.get('Sec-Fetch-Site');
  if (site !== null) return site === 'same-origin' || site === 'none';
  // Browsers send at least `Origin` with a write. Other clients carry no visitor's cookies.
  if (origin === null) return true;
  const host = headers.get('X-Forwarded-Host')?.split(',')[0]?.trim() ?? headers.get('Host') ?? new URL(url).host;
  return URL.canParse(origin) && new URL(origin).host === host.toLowerCase();
}

/** Throws a 403 when a page of another origin made the request. `resourceRoute` does this for every write. */
export function assertSameOrigin(request: Request, allowedOrigins: readonly string[] = []): void {
  if (isSameOrigin(request, allowedOrigins)) return;
  throw new WResourceError(
    403,
    'crossOrigin',
    "Another origin may write only if it is in the route's allowedOrigins.",
    {
      text: WString.tr('Weft.WResource.CrossOrigin'),
    },
  );
}

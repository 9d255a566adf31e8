import { requestScope } from './request-scope.js';
import type { Translator } from './translator.js';

export type { Catalog } from './catalog.js';
export { loadCatalog } from './request-scope.js';
export type { Translator };

/**
 * The translator for the request, in an async Server Component or `generateMetadata`. A route handler or server
 * action has no route locale, so it names one.
 */
export async function getTr(locale?: string): Promise<Translator> {
  return (await requestScope(locale)).tr;
}

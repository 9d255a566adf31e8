import { useMessageScope } from '#message-scope';
import type { Translator } from '../../lib/i18n/translator.js';

/** The translator for the page, in a client island or a Server Component that is not async. */
export function useTr(): Translator {
  return useMessageScope().tr;
}

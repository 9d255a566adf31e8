'use client';

import { use, useMemo, type ReactNode } from 'react';
import { createMessageScope } from '../../lib/i18n/message-scope.js';
import type { MessageEntries } from '../../lib/i18n/message.js';
import { MessageScopeContext } from './message-scope.js';

interface MessageProviderProps {
  locale: string;
  timeZone: string | undefined;
  entries: MessageEntries;
  children: ReactNode;
}

function warnOfMissing(key: string): void {
  console.warn(
    `Weft: the browser has no message "${key}". If a bundle has it, wrap the island in <WMessages keys={['${key}']}>.`,
  );
}

/** Adds messages to those that the islands below already have. */
export function MessageProvider({ locale, timeZone, entries, children }: MessageProviderProps): ReactNode {
  const outer = use(MessageScopeContext);
  const scope = useMemo(
    () => createMessageScope(locale, timeZone, [...(outer?.messages ?? []), ...entries], warnOfMissing),
    [locale, timeZone, outer, entries],
  );
  return <MessageScopeContext value={scope}>{children}</MessageScopeContext>;
}

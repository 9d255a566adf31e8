'use client';

import { useSyncExternalStore } from 'react';
import { systemZone } from '../../lib/core/time-zone.js';

let zone: string | undefined;

/** A traveller's zone changes while the page is in the background. */
function subscribe(onChange: () => void): () => void {
  const check = (): void => {
    zone = undefined;
    onChange();
  };
  document.addEventListener('visibilitychange', check);
  return () => document.removeEventListener('visibilitychange', check);
}

/** The IANA name of the browser's time zone. It is null on the server and during hydration, so that both agree. */
export function useBrowserTimeZone(): string | null {
  return useSyncExternalStore(
    subscribe,
    () => (zone ??= systemZone()),
    () => null,
  );
}

'use client';

import { useCallback, useMemo, useSyncExternalStore } from 'react';
import { WDateTime } from '../../lib/core/date-time.js';
import { WDate } from '../../lib/core/date.js';
import type { WTime } from '../../lib/core/time.js';
import { useBrowserTimeZone } from './use-time-zone.js';

/** How often a clock hook renders again. */
export type ClockUnit = 'second' | 'minute';

const MSECS: Record<ClockUnit, number> = { second: 1000, minute: 60_000 };

/** What `read` gives, looked at again at the start of each unit; null on the server and during hydration. */
function useTicking(unit: ClockUnit, read: () => number): number | null {
  const subscribe = useCallback(
    (onTick: () => void) => {
      const wait = (): ReturnType<typeof setTimeout> => setTimeout(tick, MSECS[unit] - (Date.now() % MSECS[unit]));
      function tick(): void {
        timer = wait();
        onTick();
      }
      let timer = wait();
      // Timers are slowed while a page is in the background.
      document.addEventListener('visibilitychange', onTick);
      return () => {
        clearTimeout(timer);
        document.removeEventListener('visibilitychange', onTick);
      };
    },
    [unit],
  );
  return useSyncExternalStore(subscribe, read, () => null);
}

/** Now in the visitor's zone, kept current to the unit. It is null on the server and during hydration. */
export function useCurrentDateTime(unit: ClockUnit = 'second'): WDateTime | null {
  const timeZone = useBrowserTimeZone();
  const instant = useTicking(unit, () => Date.now() - (Date.now() % MSECS[unit]));
  return useMemo(
    () => (instant === null || timeZone === null ? null : WDateTime.fromDate(instant, timeZone)),
    [instant, timeZone],
  );
}

/** The visitor's clock, kept current to the unit. It is null on the server and during hydration. */
export function useCurrentTime(unit: ClockUnit = 'second'): WTime | null {
  const now = useCurrentDateTime(unit);
  return useMemo(() => now?.time ?? null, [now]);
}

/** The visitor's today, which changes at their midnight. It is null on the server and during hydration. */
export function useCurrentDate(): WDate | null {
  const julianDay = useTicking('minute', () => WDate.currentDate().toJulianDay());
  return useMemo(() => (julianDay === null ? null : WDate.fromJulianDay(julianDay)), [julianDay]);
}

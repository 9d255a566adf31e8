'use client';

import type { ReactNode } from 'react';
import { WDateTime } from '../../lib/core/date-time.js';
import { useTr } from '../text/use-tr.js';
import type { WWidgetAttributes } from '../widget/widget-attributes.js';
import { useBrowserTimeZone } from './use-time-zone.js';

interface LocalDateTimeClientProps {
  root: WWidgetAttributes;
  /** Milliseconds since 1970. */
  instant: number;
  format: string;
}

/** The browser's side of WLocalDateTime. */
export function LocalDateTimeClient({ root, instant, format }: LocalDateTimeClientProps): ReactNode {
  const { locale } = useTr();
  const browserZone = useBrowserTimeZone();
  // The two sides may have different editions of the zone's rules. The key replaces the server's text whatever it was.
  return (
    <time {...root} key={browserZone} dateTime={new Date(instant).toISOString()} suppressHydrationWarning>
      {WDateTime.fromDate(instant, browserZone ?? locale.timeZone).toString(format, locale)}
    </time>
  );
}

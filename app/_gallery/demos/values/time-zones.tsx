'use client';

import { useTr } from 'next-weft/components/text';
import {
  useBrowserTimeZone,
  useCurrentDate,
  useCurrentDateTime,
  useCurrentTime,
  WLocalDateTime,
} from 'next-weft/components/time';
import { WDate, WDateTime, WTime } from 'next-weft/core';
import type { ReactNode } from 'react';
import { Facts } from './facts';

const FORMAT = 'ddd d MMM yyyy HH:mm Z';
const meeting = new WDateTime(new WDate(2024, 3, 10), new WTime(9, 0), 'Europe/Brussels');

export default function TimeZones(): ReactNode {
  const { locale } = useTr();
  // These are null in the prerendered HTML, which cannot know the visitor's clock.
  const zone = useBrowserTimeZone();
  const today = useCurrentDate();
  const time = useCurrentTime();
  const now = useCurrentDateTime('minute');

  return (
    <Facts
      rows={{
        'useBrowserTimeZone()': zone,
        'useCurrentDate()': today?.toString('dddd d MMMM yyyy', locale),
        'useCurrentTime()': time?.toString(),
        "now.toTimeZone('Asia/Kolkata')": now?.toTimeZone('Asia/Kolkata').toString(FORMAT, locale),
        'WDate.currentServerDate(locale)': now && WDate.currentServerDate(locale).toString('dddd d MMMM yyyy', locale),
        'meeting.toIsoString()': meeting.toIsoString(),
        '<WLocalDateTime value={meeting} />': <WLocalDateTime value={meeting} format={FORMAT} />,
      }}
    />
  );
}

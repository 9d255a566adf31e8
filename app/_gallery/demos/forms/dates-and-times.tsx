'use client';

import { WDateEdit, WTimeEdit } from 'next-weft/components/forms';
import { useTr } from 'next-weft/components/text';
import { WDate, WTime } from 'next-weft/core';
import { useState, type ReactNode } from 'react';

export default function DatesAndTimes(): ReactNode {
  const tr = useTr();
  const [arrival, setArrival] = useState<WDate | null>(new WDate(2024, 3, 10));
  const [departure, setDeparture] = useState<WDate | null>(new WDate(2024, 3, 14));
  const [time, setTime] = useState<WTime | null>(new WTime(14, 5));

  return (
    <div className="grid max-w-2xl gap-5 sm:grid-cols-3">
      <WDateEdit label={tr('demo.stay.arrival')} value={arrival} onChange={setArrival} mandatory />
      <WDateEdit
        label={tr('demo.stay.departure')}
        format="d MMM yyyy"
        value={departure}
        onChange={setDeparture}
        bottom={arrival ?? undefined}
      />
      <WTimeEdit label={tr('demo.stay.checkIn')} format="h:mm AP" value={time} onChange={setTime} minuteStep={5} />
      <output className="rounded-lg bg-surface-muted p-4 font-medium sm:col-span-3">
        {arrival && departure && time && arrival <= departure
          ? tr(
              'demo.stay.summary',
              arrival.toString('dddd d MMMM yyyy', tr.locale),
              time.toString('HH:mm'),
              arrival.daysTo(departure),
            )
          : tr('demo.stay.incomplete')}
      </output>
    </div>
  );
}

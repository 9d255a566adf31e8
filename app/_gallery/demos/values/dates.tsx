'use client';

import { WLineEdit } from 'next-weft/components/forms';
import { useTr } from 'next-weft/components/text';
import { WDate } from 'next-weft/core';
import { useState, type ReactNode } from 'react';
import { Facts } from './facts';

export default function Dates(): ReactNode {
  const tr = useTr();
  const [text, setText] = useState('31 Jan 2024');
  const [inputFormat, setInputFormat] = useState('dd MMM yyyy');
  const [format, setFormat] = useState('dddd d MMMM yyyy');
  // The text is English on every page; the results are in the page's language.
  const date = WDate.fromString(text, inputFormat, 'en');
  const show = (day: WDate): string => day.toString(format, tr.locale);

  return (
    <div className="grid gap-5">
      <div className="grid gap-4 sm:grid-cols-3">
        <WLineEdit
          label={tr('demo.dates.text')}
          value={text}
          onChange={setText}
          error={date.isValid() ? undefined : tr('demo.dates.invalid')}
        />
        <WLineEdit label={tr('demo.dates.readAs')} value={inputFormat} onChange={setInputFormat} maxLength={60} />
        <WLineEdit label={tr('demo.dates.showAs')} value={format} onChange={setFormat} maxLength={60} />
      </div>
      {date.isValid() && (
        <Facts
          rows={{
            date: show(date),
            'date.addDays(30)': show(date.addDays(30)),
            'date.addMonths(1)': show(date.addMonths(1)),
            'date.addYears(-100)': show(date.addYears(-100)),
            'date.dayOfWeek()': date.dayOfWeek(),
            'date.toJulianDay()': date.toJulianDay(),
            'date.toIsoString()': date.toIsoString(),
          }}
        />
      )}
    </div>
  );
}

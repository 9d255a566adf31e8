'use client';

import { WLineEdit } from 'next-weft/components/forms';
import { useTr } from 'next-weft/components/text';
import { QTime, WIntValidator, WTime, WTimeValidator } from 'next-weft/core';
import { useState, type ReactNode } from 'react';
import { Facts } from './facts';

const startRule = new WTimeValidator({ mandatory: true, format: "HH'h'mm" });
const minutesRule = new WIntValidator({ mandatory: true });

export default function Times(): ReactNode {
  const tr = useTr();
  const [startText, setStartText] = useState('22h30');
  const [minutesText, setMinutesText] = useState('150');
  const start = startRule.parse(startText) ?? new WTime(0, 0);
  const seconds = (minutesRule.parse(minutesText, tr.locale) ?? 0) * 60;
  const duration = start.addSecs(seconds);
  const clock = new QTime(start.hour, start.minute).addSecs(seconds);

  return (
    <div className="grid gap-5">
      <div className="grid max-w-md grid-cols-2 gap-4">
        <WLineEdit label={tr('demo.times.start')} value={startText} onChange={setStartText} validator={startRule} />
        <WLineEdit
          label={tr('demo.times.minutes')}
          value={minutesText}
          onChange={setMinutesText}
          validator={minutesRule}
        />
      </div>
      <Facts
        rows={{
          'WTime: +HH:mm': duration.toString('+HH:mm'),
          "WTime: h 'h' m 'min'": duration.toString("h 'h' m 'min'"),
          'QTime: HH:mm': clock.toString('HH:mm'),
          "QTime: hh 'o''clock' ap": clock.toString("hh 'o''clock' ap"),
          'QTime: isoWithMs': clock.toString({ standard: 'isoWithMs' }),
          'QTime: QDataStream': Array.from(clock.toDataStream(), (byte) => byte.toString(16).padStart(2, '0')).join(
            ' ',
          ),
        }}
      />
    </div>
  );
}

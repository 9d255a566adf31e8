import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { QTime, WLocale } from './index.js';
import { languages, qtimes } from './testing/arbitraries.js';

const time = new QTime(14, 5, 9, 42);
afterEach(() => void vi.useRealTimers());

test('the null time is invalid, has fields of -1, and is not midnight', () => {
  for (const none of [new QTime(), new QTime(24, 0), new QTime().addSecs(1), QTime.fromString('noon')]) {
    expect([none.isNull(), none.isValid(), none.hour, none.minute, none.second, none.msec]).toEqual([
      true,
      false,
      -1,
      -1,
      -1,
      -1,
    ]);
    expect([
      none.toString(),
      none.secsTo(time),
      time.msecsTo(none),
      none.elapsed(),
      none.compare(new QTime(0, 0)),
    ]).toEqual(['', 0, 0, 0, -1]);
  }
  expect(new QTime(0, 0).isNull()).toBe(false);
});

test('standard formats, and t', () => {
  vi.setSystemTime('2024-01-10T00:00Z');
  const locale = new WLocale('en', { timeZone: 'America/Los_Angeles' });
  const standards = ['text', 'iso', 'isoWithMs', 'rfc2822', 'localeShort', 'localeLong'];
  expect(standards.map((standard) => time.toString({ standard }, locale))).toEqual([
    '14:05:09',
    '14:05:09',
    '14:05:09.042',
    '14:05:09',
    '2:05 PM',
    '2:05:09 PM PST',
  ]);
  expect(time.toString({ standard: 'localeShort' }, 'fi')).toBe('14.05');
  expect([time.toString("HH:mm t 't' Z", locale), time.toString('')]).toEqual(['14:05 PST t Z', '14:05:09']);
  expect(QTime.fromString('14:05 GMT+5:30', 'HH:mm t').toString()).toBe('14:05:00');
});

test.each([
  ['14:05', 'text', '14:05:00.000'],
  ['14:05:09,5', 'iso', '14:05:09.500'],
  ['14:05.5', 'iso', '14:05:30.000'],
  ['23:59:59.9999', 'isoWithMs', '23:59:59.999'],
  ['24:00:00', 'iso', '00:00:00.000'],
  ['24:00:01', 'iso', ''],
  ['Sun, 10 Mar 2024 14:05:09 +0100', 'rfc2822', '14:05:09.000'],
  ['14:05:09', 'rfc2822', '14:05:09.000'],
  ['13:05 PM', 'localeShort', ''],
])('"%s" as %s is "%s"', (text, standard, wanted) => {
  expect(QTime.fromString(text, { standard }).toString({ standard: 'isoWithMs' })).toBe(wanted);
});

test('open widths are greedy, and quotes are read', () => {
  expect(QTime.fromString('00:710', 'hh:ms').isValid()).toBe(false);
  expect(QTime.fromString("06 o'clock pm", "hh 'o''clock' ap").hour).toBe(18);
});

test('formats round-trip, those of each language too', () => {
  const exact = fc.constantFrom('h:m:s.z ap', 'HHmmsszzz t', { standard: 'isoWithMs' });
  fc.assert(
    fc.property(qtimes, exact, (value, format) => QTime.fromString(value.toString(format), format).equals(value)),
  );
  fc.assert(
    fc.property(qtimes, languages, fc.boolean(), (value, language, long) => {
      const format = { standard: long ? 'localeLong' : 'localeShort' };
      expect(QTime.fromString(value.toString(format, language), format, language)).toEqual(
        new QTime(value.hour, value.minute, long ? value.second : 0),
      );
    }),
    { numRuns: 500 },
  );
});

test('the stream form is four big-endian bytes', () => {
  expect([...new QTime(0, 0, 1, 2).toDataStream(), ...new QTime().toDataStream()]).toEqual([
    0, 0, 3, 0xea, 255, 255, 255, 255,
  ]);
  fc.assert(
    fc.property(qtimes, (value) =>
      QTime.fromDataStream(Uint8Array.of(9, 9, ...value.toDataStream()).subarray(1), 1).equals(value),
    ),
  );
  expect(QTime.fromDataStream(new QTime().toDataStream()).isNull()).toBe(true);
  expect(() => QTime.fromDataStream(new Uint8Array(8).subarray(0, 3))).toThrow('takes 4 bytes');
});

test('a stopwatch runs across midnight and wraps after a day', () => {
  vi.setSystemTime(new Date(2024, 0, 10, 23, 59, 59));
  const watch = new QTime();
  watch.start();
  vi.setSystemTime(Date.now() + 2500);
  expect([watch.elapsed(), watch.restart(), watch.elapsed(), watch.toJSON()]).toEqual([2500, 2500, 0, '00:00:01.500']);
  vi.setSystemTime(Date.now() + 86_400_007);
  expect(watch.elapsed()).toBe(7);
});

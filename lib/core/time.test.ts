import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InvalidDateException, WTime } from './index.js';
import { clockTimes, durations } from './testing/arbitraries.js';

test.each([
  ["HH'h'mm", '14h05', new WTime(14, 5)],
  ["hh 'o''clock' ap", "02 o'clock pm", new WTime(14, 0)],
  ['HH:mm Z', '14:05 +0000', new WTime(14, 5)],
])('%s writes %s and reads it back', (format, text, read) => {
  expect(new WTime(14, 5).toString(format)).toBe(text);
  expect(WTime.fromString(text, format)).toEqual(read);
});

test('a duration between 0 and -1 hour keeps its sign', () => {
  const time = new WTime(0, 0).addSecs(-1800);
  expect(['+HH:mm', 'hh:mm:ss', 'mm:ss'].map((format) => time.toString(format))).toEqual([
    '-00:30',
    '-00:30:00',
    '-30:00',
  ]);
  expect([time.isNegative(), time.toMSecs(), time < new WTime(0, 0)]).toEqual([true, -1_800_000, true]);
  expect(WTime.fromString('-00:30', '+HH:mm')).toEqual(time);
  expect(new WTime(time.hour, time.minute)).toEqual(time);
  expect(WTime.fromString('-00:00:00').isNegative()).toBe(false);
});

test('times and durations round-trip', () => {
  const clockFormats = fc.constantFrom('h:m:s.z ap', 'AP hhmmsszzz', 'HHmmss.zzz', 'H:m:s.z a', "s's' z'ms' m'm' h'h'");
  fc.assert(
    fc.property(clockTimes, clockFormats, (time, format) =>
      WTime.fromString(time.toString(format), format).equals(time),
    ),
  );
  fc.assert(
    fc.property(durations, fc.constantFrom('+HH:mm:ss.zzz', 'h:m:s.z', 'ss.zzz mm +h'), (time, format) =>
      WTime.fromString(time.toString(format), format).equals(time),
    ),
  );
  fc.assert(fc.property(durations, (time) => WTime.fromIsoString(time.toIsoString()).equals(time)));
});

test('adding a difference gives the other time', () => {
  fc.assert(
    fc.property(
      durations,
      durations,
      (a, b) => a.addMSecs(a.msecsTo(b)).equals(b) && a.compare(b) === Math.sign(b.msecsTo(a)),
    ),
  );
});

test.each([
  ['13:00 PM', 'hh:mm AP'],
  ['00:10 AM', 'hh:mm AP'],
  ['14:00 am', 'HH:mm ap'],
  ['10:60', 'HH:mm'],
  ['10:00', '+HH:mm'],
  ['10:00 +2500', 'HH:mm Z'],
  ['', 'HH'],
])('"%s" is no time in %s', (text, format) => {
  const time = WTime.fromString(text, format);
  expect([time.isValid(), time.isNull()]).toEqual([false, false]);
});

test('null and invalid times cannot be calculated with', () => {
  const time = new WTime();
  expect([time.isNull(), time.isValid(), time.toString(), time.equals(new WTime(0, 0))]).toEqual([
    true,
    false,
    '',
    false,
  ]);
  expect(() => time.addSecs(1)).toThrow(InvalidDateException);
  expect([time.setHMS(25, 0, 0), time.toString(), time.setHMS(1, 60, 0), time.isNull()]).toEqual([
    true,
    '25:00:00',
    false,
    false,
  ]);
  expect(() => new WTime(1, 0).compare(time)).toThrow('WTime.compare: the value is invalid');
});

import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { InvalidDateException, WDate, WLocale, WTime } from './index.js';
import { serverMessages } from './server-messages.js';
import { dates, datesBetween, languages } from './testing/arbitraries.js';

const localeWith = (name, messages) =>
  new WLocale(name, {
    strings: { resolveKey: (_, key) => messages[key], resolvePluralKey: (_, key) => messages[key] },
  });
const march = new WDate(2024, 3, 1);

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe('null and invalid dates', () => {
  test.each([
    [2023, 2, 29],
    [1900, 2, 29],
    [2024, 13, 1],
    [2024, 4, 31],
    [0, 0, 0],
    [10_000, 1, 1],
    [2024, 1, 1.5],
    [NaN, 1, 1],
  ])('%d-%d-%d is invalid, not null', (...fields) => {
    const date = new WDate(...fields);
    expect([date.isValid(), date.isNull(), date.toString(), date.toJSON()]).toEqual([false, false, '', null]);
  });

  test('they can be told apart, but not ordered or calculated with', () => {
    const invalid = new WDate(2023, 2, 29);
    expect([
      new WDate().isNull(),
      new WDate().equals(new WDate()),
      invalid.equals(new WDate()),
      invalid.equals(march),
    ]).toEqual([true, true, false, false]);
    for (const bad of [new WDate(), invalid]) {
      const calls = [
        () => bad.addDays(1),
        () => bad.addMonths(1),
        () => bad.addYears(1),
        () => bad.dayOfWeek(),
        () => bad.toJulianDay(),
        () => march.daysTo(bad),
        () => bad.compare(march),
        () => march < bad,
      ];
      for (const call of calls) expect(call).toThrow(InvalidDateException);
    }
    expect(() => new WDate().addDays(1)).toThrow('WDate.addDays: the value is null. Check isValid() first.');
  });

  test('arithmetic that leaves the calendar gives an invalid date', () => {
    const results = [
      new WDate(9999, 12, 31).addDays(1),
      march.addDays(0.5),
      march.addMonths(0.5),
      march.addYears(0.5),
      march.addDays(Infinity),
      march.addYears(-20_000),
    ];
    expect(results.map((date) => date.isValid())).toEqual(Array(6).fill(false));
  });

  test('setDate changes a date in place', () => {
    const date = new WDate();
    date.setDate(2024, 3, 1);
    expect(date).toEqual(march);
    date.setDate(2024, 2, 30);
    expect(date.isValid()).toBe(false);
  });
});

test('days agree with JavaScript’s calendar in UTC, over all years', () => {
  const property = fc.property(fc.integer({ min: -4_371_587, max: 2_932_896 }), (days) => {
    const date = WDate.fromJulianDay(days + 2_440_588);
    const instant = new Date(days * 86_400_000);
    expect([date.year, date.month, date.day, date.dayOfWeek() % 7]).toEqual([
      instant.getUTCFullYear(),
      instant.getUTCMonth() + 1,
      instant.getUTCDate(),
      instant.getUTCDay(),
    ]);
  });
  fc.assert(property, { numRuns: 1000 });
  const lost = Array.from({ length: 146_097 }, (_, day) => day + 2_451_545).filter(
    (day) => WDate.fromJulianDay(day).toJulianDay() !== day,
  );
  expect(lost).toEqual([]);
});

test('order, difference and operators agree', () => {
  fc.assert(
    fc.property(dates, dates, (a, b) => {
      expect(a.addDays(a.daysTo(b)).equals(b)).toBe(true);
      expect([a.compare(b), a < b]).toEqual([Math.sign(b.daysTo(a)), a.daysTo(b) > 0]);
    }),
  );
  expect(`${march}`).toBe('Fri Mar 1 2024');
});

describe('formats', () => {
  test('any order of codes and any quoted text round-trips in any language', () => {
    const codes = fc
      .tuple(fc.constantFrom('d', 'dd'), fc.constantFrom('M', 'MM', 'MMM', 'MMMM'), fc.constantFrom('ddd', 'dddd', ''))
      .chain((chosen) => fc.shuffledSubarray([...chosen, 'yyyy'], { minLength: 4 }));
    fc.assert(
      fc.property(dates, codes, fc.string({ unit: 'grapheme' }), languages, (date, parts, words, language) => {
        const format = parts.join(`/' ${words.replaceAll("'", "''")}'/`);
        expect(WDate.fromString(date.toString(format, language), format, language)).toEqual(date);
      }),
      { numRuns: 1000 },
    );
  });

  test('two-digit years mean 1938 to 2037', () => {
    fc.assert(
      fc.property(datesBetween(1938, 2037), (date) => WDate.fromString(date.toString('yyMMdd'), 'yyMMdd').equals(date)),
    );
    expect(['37', '38'].map((text) => WDate.fromString(text, 'yy').year)).toEqual([2037, 1938]);
  });

  test('no text and no format makes it throw', () => {
    const format = fc.string({ unit: fc.constantFrom(..."dMy' -/1") });
    fc.assert(
      fc.property(
        fc.string(),
        format,
        (text, codes) => !WDate.fromString(text, codes).isNull() && typeof march.toString(codes) === 'string',
      ),
    );
    expect(() => march.toString('d'.repeat(1001))).toThrow('Keep it to 1000');
  });

  test.each([
    ["'it''s' d", "it's 1"],
    ["d''M", "1'3"],
    ["''", "'"],
    ["d 'dd", '1 dd'],
    ['y h:mm', 'y h:mm'],
    ['ddddd', 'Friday1'],
  ])('%s gives %s', (format, text) => {
    expect(march.toString(format)).toBe(text);
  });

  test.each([
    ["it's 1 Mar 2024", "'it''s' d MMM yyyy", '2024-03-01'],
    ['MARCH 2024', 'MMMM yyyy', '2024-03-01'],
    ['٢٠٢٤-٠٣-٠١', 'yyyy-MM-dd', '2024-03-01'],
    ['-0044-03-15', 'yyyy-MM-dd', '-0044-03-15'],
    ['Mon Mar 1 2024', 'ddd MMM d yyyy', ''],
    ['03 Apr 1 2024', 'MM MMM d yyyy', ''],
    ['1/3/2024', 'dd/MM/yyyy', ''],
    ['1/3/24', 'd/M/yyyy', ''],
    ['1/3', 'd/M', ''],
    ['', 'yyyy', ''],
  ])('%s read as %s is "%s"', (text, format, iso) => {
    expect(WDate.fromString(text, format).toIsoString()).toBe(iso);
  });
});

describe('names', () => {
  test('come from the messages, key by key, and else from Intl', () => {
    const locale = localeWith('nl', {
      'Wt.WDate.Friday': 'Vrij&amp;dag',
      'Wt.WDate.3.Fri': 'VR',
      'Wt.WDate.Fri': 'no',
      'Wt.WDate.Mar': 'MRT',
    });
    expect(march.toString('dddd ddd MMM MMMM', locale)).toBe('Vrij&dag VR MRT maart');
    expect(WDate.fromString('VR 1 MRT 2024', 'ddd d MMM yyyy', locale)).toEqual(march);
    expect([
      WDate.shortDayName(7),
      WDate.longDayName(1, 'fr'),
      WDate.shortMonthName(9),
      WDate.longMonthName(3, 'zh'),
    ]).toEqual(['Sun', 'lundi', 'Sep', '三月']);
    expect(() => WDate.longMonthName(0)).toThrow('from 1 to 12');
  });

  test('are declined beside a day, and read in either form, with or without a full stop', () => {
    expect([march.toString('d MMMM', 'pl'), march.toString('MMMM yyyy', 'pl')]).toEqual(['1 marca', 'marzec 2024']);
    expect(WDate.fromString('1 marzec 2024', 'd MMMM yyyy', 'pl')).toEqual(march);
    expect(WDate.fromString('1 janv 2024', 'd MMM yyyy', 'fr').month).toBe(1);
  });

  test('of one language never reach another', () => {
    expect(march.toString('dd MMM yyyy', 'fr')).toBe('01 mars 2024');
    expect(WDate.fromString('01 Mar 2024', 'dd MMM yyyy', 'en')).toEqual(march);
    expect(WDate.fromString('01 Mar 2024', 'dd MMM yyyy', 'fr').isValid()).toBe(false);
  });

  test('that the server sends win over the browser’s own, also in English', () => {
    const sent = Object.fromEntries(serverMessages(localeWith('en', { 'Wt.WDate.March': '"Lent" &lt;3' })));
    expect(march.toString('MMMM', localeWith('en', sent))).toBe('"Lent" <3');
    expect(serverMessages(new WLocale('en'))).toHaveLength(1);
  });
});

test('today is the visitor’s, and the server’s is its own', () => {
  vi.setSystemTime('2024-03-10T03:00Z');
  const visitor = new WLocale('en', { timeZone: 'America/Los_Angeles' });
  expect([WDate.currentDate(visitor).toIsoString(), WTime.currentTime(visitor).toString()]).toEqual([
    '2024-03-09',
    '19:00:00',
  ]);
  expect([WDate.currentServerDate(visitor).day, WTime.currentServerTime(visitor).hour]).toEqual([
    new Date().getDate(),
    new Date().getHours(),
  ]);

  vi.stubGlobal('document', {});
  expect(WTime.currentTime(visitor).hour).toBe(new Date().getHours());
  expect(WTime.currentServerTime(localeWith('en', { 'Wt.WDate.$serverZone': 'Asia/Tokyo' })).hour).toBe(12);
});

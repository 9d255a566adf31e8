import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { fromWire, toWire, WColor, WDate, WDateTime, WString, WTime } from './index.js';
import { dates, dateTimes, durations } from './testing/arbitraries.js';

const across = (value) => fromWire(JSON.parse(JSON.stringify(toWire(value))));

test('every value comes back as it was', () => {
  const numbers = fc.double().filter((number) => !Object.is(number, -0));
  const odd = fc.constantFrom(
    null,
    new WDate(),
    new WDate(2023, 2, 29),
    new WTime(),
    new WTime(1, 61),
    new WDateTime(),
    WDateTime.fromDate(NaN),
    new WColor(),
    new WColor('var(--a, red)'),
    new WColor(1, 2, 3, 4),
  );
  const values = fc.oneof(fc.string(), fc.boolean(), numbers, fc.bigInt(), dates, durations, dateTimes, odd);
  fc.assert(
    fc.property(values, (value) => void expect(across(value)).toStrictEqual(value)),
    { numRuns: 1000 },
  );
  const string = WString.trn('files', 2, 'a', new WString('{1}').arg(3));
  expect(across(string).toJSON()).toEqual(string.toJSON());
});

test('the form is the documented one', () => {
  const values = [
    'a',
    1.5,
    undefined,
    NaN,
    5n,
    new WDate(2024, 3, 10),
    new WTime(-0, 30),
    new Date(0),
    new WColor('red'),
    new WString('a'),
  ];
  expect(JSON.stringify(values.map(toWire))).toBe(
    '["a",1.5,null,["number","NaN"],["bigint","5"],["date","2024-03-10"],["time","-00:30:00"],["dateTime","1970-01-01T00:00:00Z","UTC"],["color","#ff0000"],["string",{"text":"a"}]]',
  );
  expect(() => toWire(new Map())).toThrow('[object Map] has no wire form');
});

test('anything else is a TypeError', () => {
  const deep = Array.from({ length: 20 }).reduce((inner) => ({ text: '', args: [inner] }), 'x');
  const garbage = [
    undefined,
    {},
    [],
    ['date', '2023-02-29'],
    ['bigint', '9'.repeat(1001)],
    ['dateTime', '2024-03-10', 'Nowhere'],
    ['string', { key: 1 }],
    ['string', deep],
    ['color', 'url(x)'],
  ];
  for (const wire of garbage) expect(() => fromWire(wire)).toThrow(/^fromWire/);
  const kinds = fc.constantFrom('number', 'bigint', 'date', 'time', 'dateTime', 'color', 'string');
  fc.assert(
    fc.property(fc.tuple(kinds, fc.jsonValue(), fc.jsonValue()), (wire) => {
      try {
        return typeof String(fromWire(wire)) === 'string';
      } catch (error) {
        return error.message.startsWith('fromWire');
      }
    }),
  );
});

test('a value from another copy of the package is recognised', async () => {
  vi.resetModules();
  const other = await import('./index.js');
  expect(other.WDate).not.toBe(WDate);
  expect(toWire(new other.WDate(2024, 3, 10))).toEqual(['date', '2024-03-10']);
  class Holiday extends WDate {}
  expect([new Holiday() instanceof WDate, new WDate() instanceof Holiday, new other.WTime() instanceof WDate]).toEqual([
    true,
    false,
    false,
  ]);
});

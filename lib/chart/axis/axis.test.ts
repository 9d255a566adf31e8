import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toLocale } from '../../core/locale.js';
import { WAxis } from './axis.js';
import { Extent } from './extent.js';
import { fitTicks } from './fit-ticks.js';
import { axisRange } from './range.js';
import { Scale } from './scale.js';

function scaleOf(values: number[], { locale = 'en', kind = 'number', categories = [], ...options } = {}) {
  const spec = new WAxis(options).spec(toLocale(locale), kind, categories);
  return new Scale(spec, axisRange(spec, Extent.of(values), { roundTo: 6 }));
}
const labels = (scale: Scale, count = 6) => scale.ticks(count).map(({ label }) => label.replace(/\s/g, ' '));
const instants = (...texts: string[]) => texts.map((text) => Date.parse(text));

describe('a linear axis', () => {
  it.each([
    [[3, 97], '0|20|40|60|80|100'],
    [[0.1, 0.62], '0.1|0.2|0.3|0.4|0.5|0.6|0.7'],
    [[-7, 35], '-10|0|10|20|30|40'],
    [[0, 2_400_000], '0|500K|1M|1.5M|2M|2.5M'],
    [[1900, 2020], '1900|1920|1940|1960|1980|2000|2020'],
    [[0, 4e-9], '0|1E-9|2E-9|3E-9|4E-9'],
    [[], '0.0|0.2|0.4|0.6|0.8|1.0'],
    [[NaN, Infinity], '0.0|0.2|0.4|0.6|0.8|1.0'],
    [[50], '44|46|48|50|52|54|56'],
  ])('over %j has round ticks', (values, expected) => {
    expect(labels(scaleOf(values)).join('|')).toBe(expected);
  });

  it('keeps small steps on a huge offset apart', () => {
    const values = [0, 1000, 2000].map((step) => 1_700_000_000_000 + step);
    const scale = scaleOf(values);
    expect(values.map((value) => scale.fraction(value))).toEqual([0, 0.5, 1]);
    expect(labels(scale, 2)).toEqual(['1,700,000,000,000', '1,700,000,001,000', '1,700,000,002,000']);
    expect(scale.text(values[1])).toBe('1,700,000,001,000');
  });

  it('writes numbers as the locale does, or in its own format', () => {
    expect(labels(scaleOf([0, 1], { locale: 'nl' }), 2)).toEqual(['0,0', '0,5', '1,0']);
    expect(labels(scaleOf([0, 1], { labelFormat: { style: 'percent' } }), 2)).toEqual(['0%', '50%', '100%']);
    expect(scaleOf([0, 20], { locale: 'de', unit: '°C' }).text(0.1 + 0.2)).toBe('0,3\u00a0°C');
  });

  it('keeps fixed ends, an interval and a direction', () => {
    expect(scaleOf([0, 100], { minimum: 13 })).toMatchObject({ minimum: 13, maximum: 100 });
    expect(scaleOf([0, 10], { minimum: 50 }).maximum).toBeGreaterThan(50);
    expect(scaleOf([5, 10], { maximum: 0 }).minimum).toBeLessThan(0);
    expect(labels(scaleOf([0, 80], { labelInterval: 30 }))).toEqual(['0', '30', '60', '90']);
    expect(labels(scaleOf([0, 100], { labelInterval: 1e-9 })).length).toBeLessThan(8);
    expect(scaleOf([0, 10], { inverted: true }).fraction(10)).toBeCloseTo(0);
  });
});

describe('a log axis', () => {
  it('has ticks at decades, and finer or coarser ones as room allows', () => {
    expect(labels(scaleOf([3, 80_000], { scale: 'log' }))).toEqual(['1', '10', '100', '1000', '10K', '100K']);
    expect(labels(scaleOf([1, 90], { scale: 'log' }), 7)).toEqual(['1', '2', '5', '10', '20', '50', '100']);
    expect(labels(scaleOf([1, 1e12], { scale: 'log' }), 4)).toEqual(['1', '1000', '1M', '1B', '1T']);
  });

  it('has no place for zero or less', () => {
    const scale = scaleOf([-5, 0, 0.1, 1000], { scale: 'log' });
    expect([scale.minimum, scale.fraction(0), scale.fraction(-1)]).toEqual([0.1, NaN, NaN]);
    expect(scaleOf([-1, 0], { scale: 'log' })).toMatchObject({ minimum: 1, maximum: 10 });
  });
});

describe('a date axis', () => {
  it.each([
    ['2012-01-01', '2015-12-31', '2012|2013|2014|2015'],
    ['2012-08-20', '2013-06-01', 'Sep|Nov|2013|Mar|May'],
    ['2012-02-20', '2012-06-10', 'Mar 2012|Apr|May|Jun'],
    ['2024-02-27', '2024-03-01', 'Feb 27, 2024|Feb 28|Feb 29|Mar 1'],
    ['2024-12-20', '2025-01-15', 'Dec 23, 2024|Dec 30|Jan 6, 2025|Jan 13'],
    ['0001-06-01', '0004-06-01', '2|3|4'],
  ])('of days from %s to %s is the same in every zone', (from, to, expected) => {
    const scale = scaleOf(instants(from, to), { kind: 'date', timeZone: 'America/Los_Angeles' });
    expect(labels(scale).join('|')).toBe(expected);
  });

  it('follows the clocks of its zone when they change', () => {
    const options = { kind: 'dateTime', timeZone: 'Europe/Brussels', locale: 'nl' };
    const spring = scaleOf(instants('2024-03-30T22:00Z', '2024-03-31T22:00Z'), options);
    expect(labels(spring, 4)).toEqual(['31 mrt', '6:00', '12:00', '18:00', '1 apr']);
    const autumn = scaleOf(instants('2024-10-26T22:00Z', '2024-10-27T02:00Z'), options);
    expect(labels(autumn, 4)).toEqual(['27 okt', '1:00', '2:00', '2:00', '3:00']);
  });

  it('writes a value in full', () => {
    const [value] = instants('2024-05-06T07:08:09Z');
    expect(scaleOf([value], { kind: 'dateTime', locale: 'de' }).text(value)).toBe('6. Mai 2024, 7:08:09');
    expect(scaleOf([0], { kind: 'time', locale: 'de' }).text(9 * 3_600_000)).toBe('9:00');
  });
});

describe('fitting ticks', () => {
  const room = (length: number) => ({ length, spacing: 40, sizeOf: (label: string) => label.length * 7 + 8 });

  it('shows every category that fits, and every nth otherwise', () => {
    const scale = scaleOf([], { kind: 'text', categories: ['one', 'two', 'three', 'four', 'five', 'six'] });
    expect(fitTicks(scale, room(300))).toHaveLength(6);
    expect(fitTicks(scale, room(150)).map(({ label }) => label)).toEqual(['one', 'three', 'five']);
  });

  it('gives a finite range and distinct labels that never touch, for any data', () => {
    const value = fc.oneof(fc.double(), fc.integer(), fc.double({ min: 1.7e12, max: 1.7e12 + 5 }));
    const scales = fc.constantFrom('linear', 'log', 'date');
    fc.assert(
      fc.property(
        fc.array(value, { maxLength: 3 }),
        scales,
        fc.integer({ min: 60, max: 1500 }),
        (values, kind, length) => {
          const scale = scaleOf(values, { scale: kind });
          expect(scale.maximum - scale.minimum).toBeGreaterThan(0);
          expect(scale.maximum - scale.minimum).toBeLessThan(Infinity);
          const { sizeOf } = room(length);
          const ticks = fitTicks(scale, room(length));
          expect(ticks.length).toBeGreaterThan(0);
          ticks.forEach(({ fraction, label }, index) => {
            expect(Math.abs(fraction - 0.5)).toBeLessThan(0.51);
            const next = ticks[index + 1];
            if (!next) return;
            expect(next.label).not.toBe(label);
            expect((next.fraction - fraction) * length).toBeGreaterThanOrEqual(
              (sizeOf(label) + sizeOf(next.label)) / 2,
            );
          });
        },
      ),
      { numRuns: 600 },
    );
  });
});

it('refuses wrong settings and keeps the old ones', () => {
  const axis = new WAxis({ minimum: 0, maximum: 5 });
  expect(() => axis.setMinimum(9)).toThrow(/not below the maximum/);
  expect(() => axis.setMaximum(NaN)).toThrow(/maximum is NaN/);
  expect(() => axis.setScale('log')).toThrow(/above 0/);
  expect(() => axis.setScale('logarithmic' as never)).toThrow(/linear, log, date, category/);
  expect(() => axis.setLabelFormat({ style: 'currency' })).toThrow(/labelFormat/);
  expect(() => axis.set({ timeZone: 'Mars/Olympus' })).toThrow(/timeZone/);
  expect(axis.options).toEqual({ minimum: 0, maximum: 5 });
});

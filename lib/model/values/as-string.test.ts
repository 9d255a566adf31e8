import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WDate, WDateTime, WString, WTime } from '../../core/index.js';
import { asNumber, asString } from '../index.js';

test.each<[unknown, string | undefined, string]>([
  [null, '%d', ''],
  ['50%', '%d', '50%'],
  [1234.5, undefined, '1234.5'],
  [true, undefined, 'true'],
  [new WString('{1} m').arg(3), undefined, '3 m'],
  [3.14159, '%.2f', '3.14'],
  [2, '%f', '2.000000'],
  [-0.001, '%.1f', '0.0'],
  [-42, '%06d', '-00042'],
  [42, '[%-5d|%+ld|% i|%5.3d]', '[42   |+42| 42|  042]'],
  [12.5, '%.1f%%', '12.5%'],
  [255, '%x %#X %o', 'ff 0XFF 377'],
  [12345.678, '%.2e %E', '1.23e+04 1.234568E+04'],
  [0.00001234, '%g', '1.234e-05'],
  [100000, '%g', '100000'],
  [1000000, '%g', '1e+06'],
  [1.5, '%g %#.3g', '1.5 1.50'],
  [1e21, '%.1f', '1000000000000000000000.0'],
  [9007199254740993n, "%'d", '9,007,199,254,740,993'],
  [-Infinity, '%05.1f', ' -inf'],
  [7, '%n %999d', '%n %999d'],
  [new WDate(2024, 3, 9), undefined, '09/03/24'],
  [new WDate(2024, 3, 9), 'd MMM yyyy', '9 Mar 2024'],
  [new WDate(), undefined, ''],
  [new WTime(14, 5), undefined, '14:05:00'],
  [new Date(Date.UTC(2024, 2, 10, 1, 2)), undefined, '10/03/24 01:02:00'],
])('asString(%s, %s) is "%s"', (value, format, expected) => {
  expect(asString(value, format)).toBe(expected);
});

test("asString uses a language's separators and names", () => {
  expect([
    asString(1234.5, undefined, 'de'),
    asString(1234.5, "%'.2f", 'de'),
    asString(new WDate(2024, 3, 9), 'MMMM', 'nl'),
  ]).toEqual(['1234,5', '1.234,50', 'maart']);
});

test('any format gives text of a bounded length, and enough digits give the number back', () => {
  const format = fc.string({ unit: fc.constantFrom(...`%%%-+ 0#'.19dfegxosl`), maxLength: 12, size: 'max' });
  fc.assert(
    fc.property(format, fc.oneof(fc.double(), fc.bigInt()), (text, value) => asString(value, text).length < 4000),
    { numRuns: 2000 },
  );
  fc.assert(
    fc.property(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      (value) => asNumber(asString(value, '%.17g')) === value,
    ),
  );
});

test('asNumber reads numbers, plain text and dates, and gives NaN for the rest', () => {
  const values = [
    ' -1.5e2 ',
    5n,
    true,
    new WString('7'),
    new WDate(2000, 1, 1),
    new WTime(0, 1),
    WDateTime.fromDate(90_000),
  ];
  expect(values.map(asNumber)).toEqual([-150, 5, 1, 7, 2_451_545, 60_000, 90]);
  expect([null, undefined, '', ' ', '12 m', '0x10', 'Infinity', new WDate(), {}].map(asNumber)).toEqual(
    Array(9).fill(NaN),
  );
});

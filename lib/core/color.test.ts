import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WColor } from './index.js';

test.each([
  ['RebeccaPurple', '#663399'],
  ['aliceblue', '#f0f8ff'],
  ['red', '#ff0000'],
  [' #F80 ', '#ff8800'],
  ['#f808', '#ff880088'],
  ['transparent', '#00000000'],
  ['rgba(1, 2, 3, 0.5)', '#01020380'],
  ['rgb(100% 0 300 / 20%)', '#ff00ff33'],
  ['hsl(120deg 100% 25%)', '#008000'],
  ['hsl(-0.5turn, 100%, 50%)', '#00ffff'],
  ['oklch(62.796% 0.25768 29.234)', '#ff0000'],
  ['oklch(1 0 none)', '#ffffff'],
])('%s is %s', (text, hex) => expect(new WColor(text).cssText()).toBe(hex));

test.each(['nope', '#12', 'rgb(1, 2)', 'rgb(1 2 3 4 5)', 'constructor', 'red;x:y', 'var(--a, url(x))', 'var(--a)"/>'])(
  '%s is refused',
  (text) => {
    expect(WColor.isValid(text)).toBe(false);
    expect(() => new WColor(text)).toThrow('is not a colour');
  },
);

test('a variable stays one, with the channels of its fallback', () => {
  const color = new WColor('var(--Brand, var(--other, #2563eb))');
  expect([color.cssText(), color.toHex(), color.withAlpha(0).cssText()]).toEqual([
    'var(--Brand, var(--other, #2563eb))',
    '#2563eb',
    '#2563eb00',
  ]);
  expect([
    new WColor().isDefault(),
    new WColor().equals(new WColor(0, 0, 0)),
    WColor.fromHSL(240, 1, 0.5).equals(WColor.from('blue')),
  ]).toEqual([true, false, true]);
});

test('CSS text round-trips, and no text makes isValid throw', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(255), { minLength: 4, maxLength: 4 }), (channels) => {
      const { red, green, blue, alpha } = new WColor(new WColor(...channels).cssText());
      expect([red, green, blue, alpha]).toEqual(channels);
    }),
  );
  fc.assert(
    fc.property(
      fc.constantFrom('rgb', 'hsl', 'oklch', 'var'),
      fc.string({ unit: fc.constantFrom(...'01e.%, /-') }),
      (name, args) => {
        const text = `${name}(${args})`;
        return !WColor.isValid(text) || /^(#[\da-f]{6,8}$|var)/.test(new WColor(text).cssText());
      },
    ),
  );
  expect(() => new WColor(NaN, 0, 0)).toThrow(RangeError);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toClipboardText } from './clipboard-text.js';
import { fromClipboardText } from './read-clipboard-text.js';

test('quoted line breaks and quotes give 2 × 2 cells, which copy back the same', () => {
  const text = 'a\t"x\ny"\nb\t"5"" nail"\n';
  expect(fromClipboardText(text)).toEqual([
    ['a', 'x\ny'],
    ['b', '5" nail'],
  ]);
  expect(toClipboardText(fromClipboardText(text)!)).toBe(text);
});

test.each([
  ['', []],
  ['\r\n', [['']]],
  ['a', [['a']]],
  ['a\t', [['a', '']]],
  ['a\r\n\r\nb\r\n', [['a'], [''], ['b']]],
  ['5" nail\tx', [['5" nail', 'x']]],
  ['"Big" Jim\tx', [['"Big" Jim', 'x']]],
  ['"open\tx', [['"open', 'x']]],
  ['"x\r\ny"', [['x\ny']]],
])('reads %j', (text, rows) => expect(fromClipboardText(text)).toEqual(rows));

test('any cells come back as they went in', () => {
  const cell = fc.string({ unit: fc.constantFrom('a', '"', '\t', '\n', ' ', 'é') });
  fc.assert(
    fc.property(fc.array(fc.array(cell, { minLength: 1 })), (rows) => {
      expect(fromClipboardText(toClipboardText(rows))).toEqual(rows);
    }),
  );
});

test('stops at the limit', () => {
  expect(fromClipboardText('a\tb\nc\td\n', 4)).toHaveLength(2);
  expect(fromClipboardText('a\tb\nc\td\n', 3)).toBeUndefined();
});

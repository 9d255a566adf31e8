import { expect, test } from 'vitest';
import { logicalKey, moveByKey, typesCharacter } from './keyboard.js';

const extent = { rowCount: 100, columnCount: 5, pageRows: 10 };

test.each([
  ['ArrowUp', false, [0, 2], [-1, 2]],
  ['ArrowUp', true, [50, 2], [0, 2]],
  ['ArrowDown', false, [99, 2], [99, 2]],
  ['PageUp', false, [4, 2], [0, 2]],
  ['PageDown', false, [4, 2], [14, 2]],
  ['Backward', false, [4, 0], [4, 0]],
  ['Forward', true, [4, 0], [4, 4]],
  ['Home', false, [4, 2], [4, 0]],
  ['Home', true, [4, 2], [0, 0]],
  ['End', true, [4, 2], [99, 4]],
])('%s (far: %s) goes from %j to %j', (key, far, [row, column], to) => {
  expect(Object.values(moveByKey(key, far, { row, column }, extent)!)).toEqual(to);
});

test('an empty grid keeps the focus in the header', () => {
  expect(moveByKey('End', true, { row: -1, column: 0 }, { ...extent, rowCount: 0 })).toEqual({ row: -1, column: 4 });
});

test('arrows follow the direction of the text, and shortcuts work on any keyboard', () => {
  expect(logicalKey({ key: 'ArrowLeft' }, 'rtl')).toBe('Forward');
  expect(logicalKey({ key: 'ئ', code: 'KeyZ' }, 'rtl')).toBe('z');
  expect(logicalKey({ key: 'Z', code: 'KeyY' }, 'ltr')).toBe('z');
  expect(typesCharacter({ key: 'ł', ctrlKey: true, altKey: true })).toBe(true);
  expect(typesCharacter({ key: 'c', ctrlKey: true })).toBe(false);
});

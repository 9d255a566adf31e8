import { expect, it } from 'vitest';
import { itemAfterKey, Typeahead } from './menu-keys.js';

const LABELS = ['Save', 'Save as', 'Édition', 'Send'];

it.each([
  ['ArrowDown', -1, 0],
  ['ArrowDown', 3, 0],
  ['ArrowUp', -1, 3],
  ['ArrowUp', 0, 3],
  ['ArrowUp', 2, 1],
  ['Home', 2, 0],
  ['End', 0, 3],
  ['F2', 0, undefined],
])('%s goes from item %i to %s', (key, from, to) => {
  expect(itemAfterKey(key, from, LABELS.length)).toBe(to);
});

it('finds nothing in an empty menu', () => {
  expect(itemAfterKey('ArrowDown', -1, 0)).toBeUndefined();
  expect(new Typeahead().type('a', 0, [], -1)).toBeUndefined();
});

function visited(letters: string, pause: number) {
  const typeahead = new Typeahead();
  let current = -1;
  return [...letters].map((letter, n) => (current = typeahead.type(letter, n * pause, LABELS, current) ?? current));
}

it('narrows the search with each letter, also over a space', () => {
  expect(visited('save a', 100)).toEqual([0, 0, 0, 0, 1, 1]);
  expect(visited('se', 100)).toEqual([0, 3]);
});

it('cycles on one letter', () => {
  expect(visited('ssss', 100)).toEqual([0, 1, 3, 0]);
});

it('starts again after a pause, and ignores case and accents', () => {
  expect(visited('sE', 1000)).toEqual([0, 2]);
});

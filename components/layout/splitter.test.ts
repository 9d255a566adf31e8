import fc from 'fast-check';
import { expect, it } from 'vitest';
import { rememberedSize, sizeCookie, sizeInCookies } from './splitter-cookie.js';
import { paneRange, sizeForKey, splitterSide } from './splitter-geometry.js';

it('a pane grows by what its neighbours can spare, up to its own maximum', () => {
  const neighbours = [
    { size: 200, minimum: 150 },
    { size: 10, minimum: 32 },
  ];
  expect(paneRange({ size: 100, minimum: 32, maximum: Infinity }, neighbours)).toEqual({
    size: 100,
    minimum: 32,
    maximum: 150,
  });
  expect(paneRange({ size: 20, minimum: 32, maximum: 60 }, neighbours)).toEqual({ size: 20, minimum: 20, maximum: 60 });
});

it.each([
  ['ArrowRight', false, true, 1, 110],
  ['ArrowRight', false, true, -1, 90],
  ['ArrowUp', true, false, 1, 60],
  ['ArrowUp', false, true, 1, undefined],
  ['Home', false, true, 1, 60],
  ['End', false, true, -1, 300],
])('%s (Shift %s, horizontal %s, sign %i) takes 100 to %s', (key, shiftKey, horizontal, sign, size) => {
  expect(sizeForKey({ key, shiftKey }, { size: 100, minimum: 60, maximum: 300 }, { horizontal, sign })).toBe(size);
});

it('a splitter faces the items that give way', () => {
  expect([0, 1, 2].map((index) => splitterSide([0, 0, 0], index))).toEqual(['after', 'after', 'before']);
  expect([0, 2, 3].map((index) => splitterSide([0, 1, 0, 0], index))).toEqual(['after', 'before', 'before']);
});

it('a remembered size is read back under its own name only', () => {
  const cookies = `${sizeCookie('nav-2', 7).split(';')[0]}; ${sizeCookie('nav', 240.4).split(';')[0]}`;
  expect(['nav', 'nav-2', 'na'].map((name) => sizeInCookies(cookies, name))).toEqual([240, 7, undefined]);
  expect(sizeCookie('nav', undefined)).toContain('max-age=0');
});

it('whatever a cookie holds, the size is a whole number within bounds or nothing', () => {
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.double().map(String), fc.integer().map(String)), (value) => {
      const size = rememberedSize({ get: () => ({ value }) }, 'nav');
      return size === undefined || (Number.isInteger(size) && size >= 0 && size <= 100_000);
    }),
  );
});

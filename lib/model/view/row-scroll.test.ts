import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_SCROLL_HEIGHT, RowScroll } from './row-scroll.js';

function scrollOf(rowCount: number) {
  const scroll = new RowScroll();
  scroll.resize(rowCount, 35, 400);
  return scroll;
}

test('ten million rows fit under the height limit, and the thumb reaches both ends', () => {
  const scroll = scrollOf(10_000_000);
  expect(scroll.height).toBe(MAX_SCROLL_HEIGHT);
  scroll.scrolled(MAX_SCROLL_HEIGHT - 400.4);
  expect(scroll.span().last).toBe(9_999_999);
  expect(scroll.topOf(9_999_999)).toBe(MAX_SCROLL_HEIGHT - 35);
  scroll.scrolled((MAX_SCROLL_HEIGHT - 400) / 2);
  expect(Math.abs(scroll.topRow - 5_000_000)).toBeLessThan(10);
  scroll.scrolled(0);
  expect(scroll.span()).toEqual({ first: 0, last: 11 });
});

test('small steps move the rows pixel for pixel, all the way to the top', () => {
  const scroll = scrollOf(10_000_000);
  scroll.reveal(5000, 'positionAtTop');
  for (let offset = 175_000; offset > 0; offset -= 100) {
    expect(scroll.offset).toBe(offset);
    scroll.scrolled(scroll.scrollTop - 100);
  }
  expect([scroll.offset, scroll.scrollTop]).toEqual([0, 0]);
});

test('a revealed row lies whole in the viewport, and stays there when the browser reports the scroll', () => {
  const rows = fc.integer({ min: 1, max: 2 ** 31 }).chain((count) => fc.tuple(fc.constant(count), fc.nat(count - 1)));
  const hints = fc.constantFrom('ensureVisible', 'positionAtTop', 'positionAtCenter', 'positionAtBottom');
  fc.assert(
    fc.property(rows, hints, fc.nat(MAX_SCROLL_HEIGHT), ([count, row], hint, before) => {
      const scroll = scrollOf(count);
      scroll.scrolled(before);
      scroll.reveal(row, hint);
      scroll.scrolled(scroll.scrollTop);
      expect(scroll.topOf(row)).toBeGreaterThanOrEqual(scroll.scrollTop);
      expect(scroll.topOf(row) + 35).toBeLessThanOrEqual(Math.min(scroll.height, scroll.scrollTop + 400));
    }),
  );
});

test('the position survives more rows, and is pulled back by fewer', () => {
  const scroll = scrollOf(1000);
  scroll.reveal(500, 'positionAtTop');
  scroll.resize(10_000_000, 35, 400);
  expect(scroll.topRow).toBe(500);
  scroll.resize(5, 35, 400);
  expect(scroll.span(4)).toEqual({ first: 0, last: 4 });
});

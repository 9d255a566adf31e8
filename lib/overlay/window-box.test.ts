import { expect, it } from 'vitest';
import { moveBox, resizeBox } from './window-box.js';

const window = { width: 1000, height: 600 };
const box = { left: 100, top: 100, width: 400, height: 200 };
const bounds = {
  least: { width: 300, height: 150 },
  most: { width: 700, height: Infinity },
  window,
  rightToLeft: false,
};

it('stops a move at the edges of the window', () => {
  expect(moveBox(box, { x: 20, y: -30 }, window)).toEqual({ ...box, left: 120, top: 70 });
  expect(moveBox(box, { x: 5000, y: -5000 }, window)).toMatchObject({ left: 600, top: 0 });
});

it('keeps the title bar of a box that is too large in sight', () => {
  expect(moveBox(box, { x: 0, y: 0 }, { width: 300, height: 100 })).toMatchObject({ left: 0, top: 0 });
});

it('stops a resize at the bounds and at the window', () => {
  expect(resizeBox(box, { x: 5000, y: 5000 }, bounds)).toEqual({ ...box, width: 700, height: 500 });
  expect(resizeBox(box, { x: -5000, y: -5000 }, bounds)).toEqual({ ...box, width: 300, height: 150 });
});

it('keeps the right edge in place from right to left', () => {
  expect(resizeBox(box, { x: -5000, y: 0 }, { ...bounds, rightToLeft: true })).toEqual({ ...box, left: 0, width: 500 });
});

import { expect, test } from 'vitest';
import { WTime } from './index.js';
import { stepNumber, stepTime, timeSegments } from './stepping.js';

test('a number steps exactly, and within its bounds', () => {
  expect([stepNumber(0.2, 0.1, {}), stepNumber(1e-7, 2e-7, {}), stepNumber(2 ** 53 - 2, 1, {})]).toEqual([
    0.3,
    3e-7,
    2 ** 53 - 1,
  ]);
  const range = { bottom: 5, top: 9 };
  expect([stepNumber(null, -1, range), stepNumber(8, 10, range), stepNumber(50, -1, range)]).toEqual([5, 9, 9]);
  expect([8, 9].map((value) => stepNumber(value, 2, { ...range, wrapAround: true }))).toEqual([9, 5]);
});

test('a time wraps at midnight unless it has bounds', () => {
  expect([
    stepTime(0, -1, {}),
    stepTime(10, -9, { bottom: 5 }),
    stepTime(86_399_999, 1, { bottom: 5 }),
    stepTime(1, -9, { top: 5 }),
  ]).toEqual([86_399_999, 5, 86_399_999, 0]);
  expect(timeSegments(new WTime(14, 5), "'at' h:mm ap Z").map(({ start, end }) => [start, end])).toEqual([
    [3, 4],
    [5, 7],
    [8, 10],
  ]);
});

import { expect, test } from 'vitest';
import { RowKeys } from './row-keys.js';

test('rows keep their keys while they are drawn, and hand them on only at a jump', () => {
  const keys = new RowKeys();
  expect(keys.assign([0, 1, 2])).toEqual([0, 1, 2]);
  expect(keys.assign([1, 2, 3])).toEqual([1, 2, 3]);
  expect(keys.assign([2, 500, 501, 502])).toEqual([2, 1, 3, 4]);
});

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Extent } from '../axis/extent.js';
import { Peaks } from './peaks.js';

it('finds in any stretch what reading every value finds', () => {
  const value = fc.oneof(fc.integer({ min: -999, max: 999 }), fc.constantFrom(NaN, Infinity, -Infinity));
  const list = fc.array(value, { maxLength: 700, size: 'max' });
  fc.assert(
    fc.property(list, fc.nat(700), fc.nat(700), fc.boolean(), (values, a, b, positive) => {
      const [start, end] = [Math.min(a, b, values.length), Math.min(Math.max(a, b), values.length)];
      const { minimum, maximum } = Extent.of(values.slice(start, end).filter((one) => !positive || one > 0));
      expect(new Peaks(Float64Array.from(values), positive).within(start, end)).toMatchObject({ minimum, maximum });
    }),
  );
});

import fc from 'fast-check';
import { Matrix4, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { WGenericMatrix, WMatrix4x4 } from './index.js';

const COUNTING = Array.from({ length: 16 }, (_, index) => index + 1);

test('a generic matrix is stored row by row', () => {
  const matrix = new WGenericMatrix(2, 3, [1, 2, 3, 4, 5, 6]);
  expect([matrix.at(1, 0), matrix.toColumnMajor(), matrix.transposed().rows]).toEqual([4, [1, 4, 2, 5, 3, 6], 3]);
  expect(matrix.multiply(matrix.transposed()).toJSON()).toEqual([14, 32, 32, 77]);
  expect(matrix.multiply(2).add(matrix).multiplyBy(2).subtract(matrix).divideBy(5).equals(matrix)).toBe(true);
  const copy = [];
  matrix.set(0, 0, 9).data()[1] = 8;
  matrix.copyDataTo(copy);
  expect([copy, [...matrix.constData()]]).toEqual(Array(2).fill([9, 8, 3, 4, 5, 6]));
  expect([matrix.fill(1).isIdentity(), matrix.setToIdentity().isIdentity()]).toEqual([false, true]);
});

test('every constructor copies', () => {
  const source = new WGenericMatrix(4, 4, COUNTING);
  const copies = [
    new WMatrix4x4(source),
    new WMatrix4x4(COUNTING),
    new WMatrix4x4(...COUNTING),
    new WMatrix4x4(source).clone(),
  ];
  source.fill(0);
  for (const copy of copies) expect(copy.toJSON()).toEqual(COUNTING);
});

test('three.js reads the column-major form as the same transformation', () => {
  const matrix = new WMatrix4x4().perspective(50, 1.5, 1, 10).lookAt(1, 2, 5, 0, 0, 0, 0, 1, 0).rotate(33, 1, 1, 0);
  const theirs = new Matrix4().fromArray(matrix.toColumnMajor());
  expect(matrix.map(1, 2, 3)).toEqual(
    new Vector3(1, 2, 3)
      .applyMatrix4(theirs)
      .toArray()
      .map((value) => expect.closeTo(value, 10)),
  );
  expect(WMatrix4x4.fromColumnMajor(theirs.elements).equals(matrix)).toBe(true);
});

test('a matrix times its inverse is the identity, and a singular one has none', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 16, maxLength: 16 }), (elements) => {
      const matrix = new WMatrix4x4(elements);
      expect(matrix.isInvertible()).toBe(matrix.determinant() !== 0);
      expect(
        (matrix.isInvertible() ? matrix.multiply(matrix.inverted()) : matrix.inverted()).equals(new WMatrix4x4(), 1e-9),
      ).toBe(true);
    }),
  );
  expect(new WMatrix4x4(COUNTING).divideBy(10).isInvertible()).toBe(false);
  expect(new WMatrix4x4().translate(1.7e12, 0).scale(1e-9).isInvertible()).toBe(true);
  expect(new WMatrix4x4().rotate(90, 0, 0, 2).rotate(270, 0, 0, 1).isIdentity()).toBe(true);
});

test.each([
  [() => new WGenericMatrix(0, 2), 'is not a size'],
  [() => new WMatrix4x4([1, 2]), 'takes 16 elements, not 2'],
  [() => new WMatrix4x4(new WGenericMatrix(2, 8)), 'Give a 4 × 4 one'],
  [() => new WMatrix4x4().at(0, 4), '(0, 4) is outside'],
  [() => new WMatrix4x4().multiply(new WGenericMatrix(3, 3)), 'does not go with'],
  [() => new WMatrix4x4().rotate(10, 0, 0, 0), 'the axis has no length'],
  [() => new WMatrix4x4().lookAt(0, 5, 0, 0, 0, 0, 0, 1, 0), 'along the line of sight'],
  [() => new WMatrix4x4().ortho(1, 1, 0, 1, 0, 1), 'has no volume'],
])('bad input %# says what is wrong', (call, message) => expect(call).toThrow(message));

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { WPainterPath, WPointF, WRectF, WTransform } from './index.js';
import { pathData } from './svg-path-data.js';

const near = (values: Record<string, number>) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, expect.closeTo(value, 1)]));

describe('WRectF', () => {
  const rect = new WRectF(10, 20, 30, 40);

  test('knows its sides, and normalizes a negative size', () => {
    expect([rect.left, rect.top, rect.right, rect.bottom]).toEqual([10, 20, 40, 60]);
    expect(rect.center.equals(new WPointF(25, 40))).toBe(true);
    expect(new WRectF(40, 60, -30, -40).normalized()).toEqual(rect);
    expect(WRectF.fromPoints({ x: 40, y: 20 }, { x: 10, y: 60 })).toEqual(rect);
    expect(rect.adjusted(1, 2, -3, -4).translated(1, 1)).toEqual(new WRectF(12, 23, 26, 34));
  });

  test('contains, intersects and unites', () => {
    expect([rect.contains({ x: 40, y: 60 }), rect.contains({ x: 41, y: 60 })]).toEqual([true, false]);
    expect(rect.intersected(new WRectF(30, 0, 50, 30))).toEqual(new WRectF(30, 20, 10, 10));
    expect(rect.intersects(new WRectF(41, 20, 5, 5))).toBe(false);
    expect(rect.united(new WRectF(0, 0, 1, 1))).toEqual(new WRectF(0, 0, 40, 60));
    expect(new WRectF().united(rect)).toEqual(rect);
  });
});

describe('WTransform', () => {
  test('applies the last step first, and turns clockwise', () => {
    const transform = WTransform.identity.translate(100, 0).rotate(90).scale(2);
    expect(transform.map({ x: 1, y: 0 })).toEqual(new WPointF(100, 2));
    expect(transform.mapRect(new WRectF(0, 0, 10, 5))).toEqual(new WRectF(90, 0, 10, 20));
    expect(WTransform.identity.rotate(360).isIdentity()).toBe(true);
  });

  test('is undone by its inverse', () => {
    const number = fc.integer({ min: -50, max: 50 });
    fc.assert(
      fc.property(fc.tuple(number, number, number, number, number, number), number, number, (values, x, y) => {
        const transform = new WTransform(...values);
        if (transform.determinant() === 0) expect(() => transform.inverted()).toThrow('no inverse');
        else expect(transform.inverted().map(transform.map({ x, y }))).toMatchObject(near({ x, y }));
      }),
    );
  });
});

describe('WPainterPath', () => {
  test("measures angles counter-clockwise from 3 o'clock", () => {
    const path = new WPainterPath().arcMoveTo(50, 50, 10, 0).arcTo(50, 50, 10, 0, 90);
    expect(path.currentPosition()).toMatchObject(near({ x: 50, y: 40 }));
    expect(path.boundingRect()).toMatchObject(near({ x: 50, y: 40, width: 10, height: 10 }));
  });

  test('contains by the non-zero rule, with its outline', () => {
    const ring = new WPainterPath()
      .addRect(new WRectF(-10, -10, 20, 20))
      .arcMoveTo(0, 0, 5, 0)
      .arcTo(0, 0, 5, 0, 360);
    expect([0, 7, 10, 10.1].map((x) => ring.contains({ x, y: 0 }))).toEqual([false, true, true, false]);
  });

  test('adds and connects paths, also itself, and goes on from the start after closing', () => {
    const line = new WPainterPath({ x: 5, y: 5 }).lineTo(6, 7);
    expect(pathData(new WPainterPath().lineTo(1, 0).connectPath(line))).toBe('m0 0h1l4 5 1 2');
    expect(pathData(line.addPath(line))).toBe('m5 5 1 2m-1-2 1 2');
    expect(pathData(line.closeSubPath().lineTo(5, 9))).toBe('m5 5 1 2m-1-2 1 2zm0 0v4');
    expect(new WPainterPath({ x: 1, y: 1 }).isEmpty()).toBe(true);
  });

  test('refuses a number that is not finite, and stays as it was', () => {
    const path = new WPainterPath().lineTo(1, 1);
    expect(() => path.lineTo(2, NaN)).toThrow('WPainterPath.lineTo got NaN');
    expect(() => path.arcTo(0, 0, Infinity, 0, 90)).toThrow('finite');
    expect(pathData(path)).toBe('m0 0 1 1');
  });

  test('is written as SVG data that reads back within a hundredth, however long or far', () => {
    const coordinate = fc.oneof(
      fc.integer({ min: -2, max: 2 }),
      fc.double({ min: -3, max: 3, noNaN: true }),
      fc.double({ min: -1e6, max: 1e6, noNaN: true }),
    );
    fc.assert(
      fc.property(fc.array(fc.record({ x: coordinate, y: coordinate }), { minLength: 2, maxLength: 60 }), (points) => {
        const read: number[][] = [];
        let [x, y] = [0, 0];
        for (const [, command, text] of pathData(new WPainterPath().addPolygon(points)).matchAll(
          /([mlhvML])([^mlhvML]*)/g,
        )) {
          const numbers = text!.match(/-?(\d+\.?\d*|\.\d+)/g)!.map(Number);
          while (numbers.length > 0) {
            if (command === 'M' || command === 'L') [x, y] = [0, 0];
            if (command !== 'v') x += numbers.shift()!;
            if (command !== 'h') y += numbers.shift()!;
            read.push([x, y]);
          }
        }
        expect(read).toHaveLength(points.length);
        for (const [at, point] of points.entries())
          expect(Math.hypot(point.x - read[at]![0]!, point.y - read[at]![1]!)).toBeLessThan(0.01);
      }),
    );
  });
});

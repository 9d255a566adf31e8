import fc from 'fast-check';
import { expect, it } from 'vitest';
import { WRasterImage } from '../../paint/node/raster-image.js';
import { WPainter } from '../../paint/painter.js';
import { WChartPalette } from '../palette.js';
import { misplacedTexts, modelOf, svgOf } from '../testing/charts.js';
import { WPieChart } from './pie-chart.js';

const model = modelOf([
  ['a', 1],
  ['none', 0],
  ['debt', -4],
  ['unknown', null],
  ['b', 3],
]);

function colorsAt(options, points) {
  const image = new WRasterImage('png', 200, 200);
  const painter = new WPainter(image);
  const palette = new WChartPalette(['#ff0000', '#000000', '#000000', '#000000', '#0000ff']);
  new WPieChart({ model, palette, legend: 'none', percentages: false, ...options }).paint(painter);
  painter.end();
  return points.map(([x, y]) => image.getPixel(x, y).toHex());
}

it('goes clockwise from the top, with a slice for each value above zero', () => {
  expect(
    colorsAt({}, [
      [130, 70],
      [130, 130],
      [70, 70],
    ]),
  ).toEqual(['#ff0000', '#0000ff', '#0000ff']);
  expect(
    colorsAt({ startAngle: 0 }, [
      [130, 70],
      [130, 130],
    ]),
  ).toEqual(['#0000ff', '#ff0000']);
  expect(svgOf(new WPieChart({ model, unit: 'kg' })).words).toEqual(['a', '1\u00a0kg', 'b', '3\u00a0kg', '75%', '25%']);
});

it('can pull a slice out, and have a hole with the total', () => {
  expect(
    colorsAt({ explode: { 0: 0.3 } }, [
      [106, 94],
      [140, 60],
    ]),
  ).toEqual(['#ffffff', '#ff0000']);
  expect(
    colorsAt({ hole: 0.6 }, [
      [120, 80],
      [150, 50],
    ]),
  ).toEqual(['#ffffff', '#ff0000']);
  expect(svgOf(new WPieChart({ model, hole: 0.6, legend: 'none' })).words).toContain('4');
  expect(
    colorsAt({ model: modelOf([['all', 2]]), hole: 0.6 }, [
      [100, 30],
      [30, 100],
      [75, 100],
    ]),
  ).toEqual(['#ff0000', '#ff0000', '#ffffff']);
});

it('has labels that neither collide nor leave the picture, for any values', () => {
  const rows = fc.array(fc.tuple(fc.lorem(), fc.oneof(fc.nat(100), fc.double())), { maxLength: 40, size: 'max' });
  const options = fc.record({ hole: fc.constantFrom(0, 0.6), legend: fc.constantFrom('top', 'end', 'bottom') });
  fc.assert(
    fc.property(rows, options, fc.integer({ min: 360, max: 900 }), (data, settings, width) => {
      expect(misplacedTexts(new WPieChart({ model: modelOf(data), ...settings }), width, 320)).toEqual([]);
    }),
  );
});

it('refuses wrong settings and too many rows', () => {
  expect(() => new WPieChart({ hole: 1 })).toThrow(/hole is 1.*up to 0.9/);
  expect(() => new WPieChart().setExplode(2, NaN)).toThrow(/explode\[2\]/);
  expect(() => svgOf(new WPieChart({ model: modelOf(Array(501).fill(['a', 1])) }))).toThrow(/at most 500 rows/);
});

import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { WStandardItemModel } from '../../model/standard/standard-item-model.js';
import { WCartesianChart } from '../cartesian/cartesian-chart.js';
import { panBy, zoomBy, zoomedScale, zoomToPart } from '../cartesian/zoom.js';
import { WPieChart } from '../pie/pie-chart.js';
import { chartOf, modelOf, specOf } from '../testing/charts.js';
import { cartesianScene } from './cartesian-scene.js';
import { packSpec, unpackSpec } from './page-spec.js';
import { pictureMarkup, WIDTH_STEPS } from './picture-markup.js';
import { pieScene } from './pie-scene.js';

const SIZE = { width: 600, height: 300 };
const sceneOf = (chart, hidden = []) => cartesianScene(specOf(chart), new Set(hidden));
const viewOf = (chart, zoom?) => sceneOf(chart).view(SIZE, SIZE.height, zoom);
const ramp = Array.from({ length: 1001 }, (_, x) => [x, x]);

describe('the cursor', () => {
  const view = viewOf(
    chartOf(
      [
        [30, 3, 9],
        [10, 1, 7],
        [20, null, 8],
        [40, 4, 10],
      ],
      {},
      { y: { unit: 'kg' } },
    ),
  );

  it('finds the nearest x, then the nearest series, and gives the row of the model', () => {
    expect(view.cursorAt({ x: 0.6, y: 0.9 }, SIZE)).toEqual({ series: 0, point: 2 });
    expect(view.cursorAt({ x: 0.6, y: 0.1 }, SIZE)).toEqual({ series: 1, point: 2 });
    expect(view.readout({ series: 1, point: 2 })).toMatchObject({
      heading: '30',
      row: 0,
      lines: [
        { name: 'A', text: '3\u00a0kg', current: false },
        { name: 'B', text: '9\u00a0kg', current: true },
      ],
    });
    expect(view.readout({ series: 1, point: 4 })).toBeUndefined();
  });

  it('steps over missing values, and stops at the ends', () => {
    const first = view.move(undefined, { points: 1 });
    expect(first).toEqual({ series: 0, point: 0 });
    expect(view.move(first, { points: 1 })).toEqual({ series: 0, point: 2 });
    expect(view.move(first, { points: -1 })).toEqual(first);
    expect(view.move(first, { points: 10 })).toEqual({ series: 0, point: 3 });
    expect(view.move(first, { series: -1 })).toEqual({ series: 1, point: 0 });
  });

  it('picks points on a huge offset exactly, and none that is far away', () => {
    const scatter = viewOf(
      chartOf(
        [0, 1000, 2000].map((step) => [1_700_000_000_000 + step, 5]),
        { type: 'point' },
      ),
    );
    expect(scatter.readout(scatter.cursorAt({ x: 0.5, y: 0.5 }, SIZE)).lines[0].text).toBe('1,700,000,001,000');
    expect(scatter.cursorAt({ x: 0.25, y: 0.5 }, SIZE)).toBeUndefined();
  });

  it('names a point by its label column, and a choice by its label', () => {
    const model = WStandardItemModel.fromRows(
      [
        [2, 5, 'be'],
        [1, 7, 'nl'],
      ],
      ['Area', 'People', { choices: [{ value: 'be', label: 'Belgium' }] }],
    );
    const named = viewOf(
      new WCartesianChart({ model, x: { column: 0 }, series: [{ column: 1, labelColumn: 2, type: 'point' }] }),
    );
    expect(named.readout({ series: 0, point: 1 })).toMatchObject({
      heading: 'Belgium',
      lines: [
        { name: 'Area', text: '2' },
        { name: 'People', text: '5' },
      ],
    });
    expect(named.table().rows).toEqual([
      ['nl', '1', '7'],
      ['Belgium', '2', '5'],
    ]);
  });

  it('picks the bar of a group, and the slice of a pie', () => {
    const bars = viewOf(chartOf([['a', 9, 1]], { type: 'bar' }));
    expect([0.45, 0.55].map((x) => bars.cursorAt({ x, y: 0.2 }, SIZE).series)).toEqual([0, 1]);
    const spec = specOf(
      new WPieChart({
        model: modelOf([
          ['a', 1],
          ['none', 0],
          ['b', 3],
        ]),
        hole: 0.5,
      }),
    );
    const pie = pieScene(spec, new Set()).view(SIZE, 300);
    expect(pie.readout(pie.cursorAt({ x: 0.2, y: 0.5 }, SIZE))).toMatchObject({ heading: 'b', row: 2 });
    expect([pie.cursorAt({ x: 0.5, y: 0.5 }, SIZE), pie.cursorAt({ x: 0, y: 0 }, SIZE)]).toEqual([
      undefined,
      undefined,
    ]);
    expect(
      pieScene(spec, new Set([1]))
        .view(SIZE, 300)
        .table().rows,
    ).toEqual([['a', '1', '100%']]);
  });
});

describe('zooming', () => {
  const { arrangement } = sceneOf(chartOf(ramp));

  it('keeps the place under the pointer, and stays inside the data', () => {
    expect(zoomBy(arrangement, undefined, 2, 0.25)).toEqual([125, 625]);
    expect(panBy(arrangement, [125, 625], 9)).toEqual([500, 1000]);
    expect(zoomToPart(arrangement, [500, 1000], 1, 0.5)).toEqual([750, 1000]);
    expect([zoomBy(arrangement, [125, 625], 0.5), zoomBy(arrangement, [125, 625], 0)]).toEqual([undefined, undefined]);
    expect(zoomedScale(arrangement, [2000, 2250])).toMatchObject({ minimum: 750, maximum: 1000 });
    const [low, high] = zoomBy(arrangement, undefined, 1e30);
    expect(high - low).toBeGreaterThan(0.1);
  });

  it('works in decades on a log axis', () => {
    const log = sceneOf(
      chartOf(
        [
          [1, 1],
          [100, 1],
          [10_000, 1],
        ],
        {},
        { x: { scale: 'log' } },
      ),
    ).arrangement;
    expect(zoomBy(log, undefined, 2).map(Math.round)).toEqual([10, 1000]);
  });

  it('fits the value axis and the table to what is in view', () => {
    const view = viewOf(chartOf(ramp), [100, 120]);
    expect(view.picture.values.y.scale).toMatchObject({ minimum: 95, maximum: 125 });
    expect(view.table()).toMatchObject({ header: ['x', 'A'], rowCount: 21 });
    expect(viewOf(chartOf(ramp)).table()).toMatchObject({ rows: { length: 500 }, rowCount: 1001 });
  });
});

it('sums up the series that are shown', () => {
  const scene = sceneOf(
    chartOf([
      ['a', 5, 1],
      ['b', 2, 1],
      ['c', 9, 1],
    ]),
    [1],
  );
  expect(scene.summary().map(({ args }) => args)).toEqual([
    ['a', 'c'],
    ['A', '2', 'b', '9', 'c'],
  ]);
  expect(sceneOf(chartOf([['a', NaN]])).summary()[0].key).toBe('Weft.WChart.NoData');
});

it('has the same margins at every width, and a container query for each set of labels', () => {
  const scene = sceneOf(
    chartOf(
      [
        ['<img src=x>', 1],
        ['b', 20_000],
      ],
      { type: 'bar' },
      { y: { title: 'A title '.repeat(9) } },
    ),
  );
  const pictures = WIDTH_STEPS.map((width) => scene.view({ width, height: 300 }, 300).picture);
  expect(new Set(pictures.map(({ margins }) => JSON.stringify(margins))).size).toBe(1);
  expect(pictureMarkup(pictures, SIZE)).not.toContain('<img');
  const css = readFileSync('components/charts/picture.css', 'utf8');
  const queries = [...css.matchAll(/width < (\d+)px\) \{\s+&\[data-widths~='(\d)'\]/g)];
  expect(queries.map(([, below, step]) => [Number(step), Number(below)])).toEqual([...WIDTH_STEPS.slice(1).entries()]);
});

it('sends every number exactly, shared columns once, and no more than a page can carry', () => {
  const spec = specOf(
    chartOf([
      [1.7e12 + 1, 0.1 + 0.2, NaN],
      [-1e-300, Infinity, 5],
    ]),
  );
  const received = unpackSpec(JSON.parse(JSON.stringify(packSpec(spec))));
  expect(received).toEqual(spec);
  expect(received.series[0].x).toBe(received.series[1].x);
  expect(unpackSpec(packSpec(specOf(chartOf([])))).series[0].y).toHaveLength(0);
  const model = new WStandardItemModel();
  model.appendColumn(new Float64Array(125_001));
  expect(() => packSpec(specOf(new WCartesianChart({ model, series: [{ column: 0 }] })))).toThrow(
    /at most 250000.*chartResource/,
  );
});

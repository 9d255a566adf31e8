import { expect, test } from 'vitest';
import { ColumnLayout } from './column-layout.js';

const columns = Array.from({ length: 50 }, (_, number) => ({ id: `c${number}`, naturalWidth: 100 }));
const idsOf = (layout: ColumnLayout<(typeof columns)[0]>) => layout.placed.slice(0, 4).map(({ column }) => column.id);

test('frozen columns come first, then the given order, without hidden or unknown ones', () => {
  const layout = new ColumnLayout(columns, { order: ['gone', 'c3', 'c1'], frozen: ['c7'], hidden: ['c0'] });
  expect(idsOf(layout)).toEqual(['c7', 'c3', 'c1', 'c2']);
  expect([layout.width, layout.frozenWidth]).toEqual([4900, 100]);
});

test('stored widths are kept within the limits, and one column always shows', () => {
  const layout = new ColumnLayout(columns, { widths: { c0: -5, c1: 1e9, c2: NaN } });
  expect(layout.placed.slice(0, 3).map(({ width }) => width)).toEqual([48, 2000, 48]);
  expect(idsOf(new ColumnLayout(columns, { hidden: columns.map(({ id }) => id) }))).toEqual(['c0']);
});

test('a window has the frozen columns, those near the view and the kept one, in their true places', () => {
  const layout = new ColumnLayout(columns, { frozen: ['c0'] }, 300);
  const positions = layout.positionsAt(2000, 40);
  expect(positions).toEqual([0, 19, 20, 21, 22, 23, 24, 40]);
  const { cells, template } = layout.window(positions);
  expect(cells.flatMap(({ track }) => track ?? [])).toEqual([3, 10]);
  expect(template.replaceAll('minmax(100px,100fr)', '_')).toBe('_ 1800px _ _ _ _ _ _ 1500px _ 900px');
});

test('a revealed column is clear of the frozen ones, which let go in a narrow view', () => {
  const layout = new ColumnLayout(columns, { frozen: ['c0'] }, 600);
  expect([layout.reveal(49, 0), layout.reveal(5, 4400), layout.reveal(3, 50)]).toEqual([4400, 400, 50]);
  expect(new ColumnLayout(columns, { frozen: ['c0', 'c1', 'c2'] }, 360).frozenWidth).toBe(0);
});

test('a moved column takes the place and the side of its target', () => {
  const arrangement = { frozen: ['c0'] };
  const layout = new ColumnLayout(columns, arrangement);
  expect(idsOf(new ColumnLayout(columns, layout.moved(arrangement, 'c1', 'c3')))).toEqual(['c0', 'c2', 'c3', 'c1']);
  expect(layout.moved(arrangement, 'c2', 'c0').frozen).toEqual(['c0', 'c2']);
});

import fc from 'fast-check';
import { WModelIndex, WStandardItem, WStandardItemModel, type WAbstractItemModel } from '../index.js';

/** The values under a parent, row by row, with null for none. */
export const cellsOf = (model: WAbstractItemModel, parent = WModelIndex.root) =>
  Array.from({ length: model.rowCount(parent) }, (_, row) =>
    Array.from({ length: model.columnCount(parent) }, (_, column) => model.index(row, column, parent).data() ?? null),
  );

export const columnOf = (model: WAbstractItemModel, column = 0, parent = WModelIndex.root) =>
  cellsOf(model, parent).map((cells) => cells[column]);

export interface TreeRow {
  cells: unknown[];
  children: TreeRow[];
}

export const treeOf = (model: WAbstractItemModel, parent = WModelIndex.root): TreeRow[] =>
  cellsOf(model, parent).map((cells, row) => ({ cells, children: treeOf(model, model.index(row, 0, parent)) }));

/** A model with one column, and a row for each letter. */
export const letters = (text: string) =>
  WStandardItemModel.fromRows(
    [...text].map((letter) => [letter]),
    [{ id: 'letter', editable: true }],
  );

/** A row's cells, where the first has these rows under it. */
export function branch(cells: unknown[], ...children: unknown[][]) {
  const item = new WStandardItem(cells[0]);
  item.appendRows(children);
  return [item, ...cells.slice(1)];
}

/** Notes each signal with its rows and columns, as the recorded answers have them. */
export function recordSignals(model: WAbstractItemModel) {
  const heard: unknown[][] = [];
  for (const axis of ['rows', 'columns'] as const) {
    for (const change of ['AboutToBeInserted', 'Inserted', 'AboutToBeRemoved', 'Removed'] as const) {
      model[`${axis}${change}`].connect((_, first, last) => heard.push([axis + change, first, last]));
    }
  }
  for (const name of ['layoutAboutToBeChanged', 'layoutChanged', 'modelReset'] as const)
    model[name].connect(() => heard.push([name]));
  model.dataChanged.connect((from, to) => heard.push(['dataChanged', from.row, from.column, to.row, to.column]));
  return heard;
}

const word = fc.constantFrom('a', 'A', 'á', 'ab', 'b', 'ba', 'c', 'Zoo', '', null);
const amount = fc.option(fc.integer({ min: -3, max: 3 }));
const row = fc.tuple(word, amount);
const pick = fc.nat(1000);

export const WORDS_AND_AMOUNTS = [
  { id: 'word', type: 'text' },
  { id: 'amount', type: 'number' },
] as const;
export const someRows = fc.array(row, { maxLength: 10 });

/** A change to a tree of words and amounts. Each number picks among the places that there are when it is made. */
export const change = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({
      type: fc.constant('insert'),
      parent: pick,
      at: pick,
      rows: fc.array(row, { minLength: 1, maxLength: 3 }),
    }),
  },
  {
    weight: 2,
    arbitrary: fc.record({
      type: fc.constant('remove'),
      parent: pick,
      at: pick,
      count: fc.integer({ min: 1, max: 3 }),
    }),
  },
  { weight: 5, arbitrary: fc.record({ type: fc.constant('set'), parent: pick, at: pick, column: fc.nat(1), row }) },
  {
    weight: 1,
    arbitrary: fc.record({
      type: fc.constant('graft'),
      parent: pick,
      at: pick,
      row,
      rows: fc.array(row, { maxLength: 2 }),
    }),
  },
  {
    weight: 1,
    arbitrary: fc.record({
      type: fc.constant('sort'),
      column: fc.nat(1),
      order: fc.constantFrom('ascending', 'descending'),
    }),
  },
);
type Change = typeof change extends fc.Arbitrary<infer Value> ? Value : never;

/** The first cell of every row, parents first. */
export const allRows = (model: WAbstractItemModel, parent = WModelIndex.root): WModelIndex[] =>
  Array.from({ length: model.rowCount(parent) }, (_, at) => model.index(at, 0, parent)).flatMap((index) => [
    index,
    ...allRows(model, index),
  ]);

export function applyChange(model: WStandardItemModel, step: Change, isTree: boolean) {
  if (step.type === 'sort') return model.sort(step.column, step.order);
  const parents = [
    WModelIndex.root,
    ...(isTree ? allRows(model).filter((index) => step.type === 'insert' || model.hasChildren(index)) : []),
  ];
  const parent = parents[step.parent % parents.length]!;
  const count = model.rowCount(parent);
  const item = model.itemFromIndex(parent)!;
  if (step.type === 'insert') return void item.insertRows(step.at % (count + 1), step.rows);
  if (count === 0) return;
  const at = step.at % count;
  if (step.type === 'remove') model.removeRows(at, Math.min(step.count, count - at), parent);
  else if (step.type === 'set') model.setData(at, step.column, step.row[step.column], 'edit', parent);
  else item.setChild(at, 0, branch(step.row, ...(isTree ? step.rows : []))[0]);
}

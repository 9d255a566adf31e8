// Sorts a WStandardItemModel of five columns of numbers, beside a bare index sort over one Float64Array.
import { WStandardItemModel } from '../dist/lib/model/index.js';
import { medians } from './measure.js';
import { reportBudget, reportComparison } from './report.js';

const ROWS = 200_000;
const COLUMNS = 5;

function randomNumbers(length: number, seed: number): Float64Array {
  let state = seed;
  return Float64Array.from({ length }, () => (state = (state * 48_271) % 2_147_483_647) / 1000);
}

/** Filled cell by cell, as an application without typed arrays would. */
function makeModel(rows: number): WStandardItemModel {
  const model = new WStandardItemModel(rows, COLUMNS);
  for (let column = 0; column < COLUMNS; column++) {
    randomNumbers(rows, column + 1).forEach((value, row) => model.setData(model.index(row, column), value));
  }
  return model;
}

function collectGarbage(): void {
  if (!globalThis.gc)
    throw new Error('Start the benchmarks with `npm run bench`, which exposes the garbage collector.');
  // The second pass finishes freeing the array buffers that the first one found.
  globalThis.gc();
  globalThis.gc();
}

function megabytesInUse(): number {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

/** Each round sorts by the next column, which the sort before it has left in no order. */
function modelSort(model: WStandardItemModel): () => number {
  let round = 0;
  return () => {
    const column = round++ % COLUMNS;
    collectGarbage();
    const start = performance.now();
    model.sort(column);
    const milliseconds = performance.now() - start;
    for (let row = 1; row < model.rowCount(); row++) {
      if (Number(model.dataAt(row - 1, column)) > Number(model.dataAt(row, column)))
        throw new Error(`Row ${row} is out of order.`);
    }
    return milliseconds;
  };
}

function bareSort(values: Float64Array): () => number {
  return () => {
    collectGarbage();
    const start = performance.now();
    const order = new Uint32Array(values.length);
    for (let row = 0; row < order.length; row++) order[row] = row;
    order.sort((a, b) => (values[a] ?? 0) - (values[b] ?? 0));
    return performance.now() - start;
  };
}

collectGarbage();
const empty = megabytesInUse();
const model = makeModel(ROWS);
collectGarbage();
model.sort(COLUMNS - 1);
const afterSort = megabytesInUse() - empty;
collectGarbage();
const kept = megabytesInUse() - empty;
reportBudget({ name: '200,000 × 5 numbers, kept', unit: 'MB', value: kept, atMost: 40 });
reportBudget({ name: '200,000 × 5 numbers, with the garbage of a sort', unit: 'MB', value: afterSort, atMost: 40 });

const { weft, bare, tenfold } = await medians({
  weft: modelSort(model),
  bare: bareSort(randomNumbers(ROWS, 1)),
  tenfold: modelSort(makeModel(10 * ROWS)),
});
reportComparison({
  name: 'Sort 200,000 × 5 numbers',
  peer: 'bare index sort',
  unit: 'ms',
  weftValue: weft,
  peerValue: bare,
  target: { atMost: 1.5 },
});
reportComparison({
  name: 'Sort 2,000,000 × 5 numbers',
  peer: 'a tenth of the rows',
  unit: 'ms',
  weftValue: tenfold,
  peerValue: weft,
  target: { atMost: 15 },
});

import { inSteps, ROWS_PER_STEP, type Work } from './work.js';

/** Keys with their rows. They move together, so that a sort reads memory in order however large it is. */
export interface KeyedRows {
  keys: Float64Array;
  rows: Uint32Array;
}

const FIRST_RUN = 8;

// Every position below lies within its array; `?? 0` only says so to the compiler.

function sortShortRuns({ keys, rows }: KeyedRows, start: number, end: number): void {
  for (let position = start + 1; position < end; position++) {
    const runStart = position - (position % FIRST_RUN);
    const key = keys[position] ?? 0;
    const row = rows[position] ?? 0;
    let to = position;
    for (; to > runStart && (keys[to - 1] ?? 0) > key; to--) {
      keys[to] = keys[to - 1] ?? 0;
      rows[to] = rows[to - 1] ?? 0;
    }
    keys[to] = key;
    rows[to] = row;
  }
}

function merge({ keys, rows }: KeyedRows, target: KeyedRows, start: number, middle: number, end: number): void {
  const { keys: targetKeys, rows: targetRows } = target;
  let left = start;
  let right = middle;
  for (let to = start; to < end; to++) {
    const takesLeft = right >= end || (left < middle && (keys[left] ?? 0) <= (keys[right] ?? 0));
    const from = takesLeft ? left++ : right++;
    targetKeys[to] = keys[from] ?? 0;
    targetRows[to] = rows[from] ?? 0;
  }
}

/** Sorts the first `count` entries by rising key, keeping equal ones in order. The result may be in other arrays. */
export function* mergeSort(entries: KeyedRows, count: number): Work<KeyedRows> {
  yield* inSteps(count, (start, end) => sortShortRuns(entries, start, end));
  if (count <= FIRST_RUN) return entries;
  let from = entries;
  let to: KeyedRows = { keys: new Float64Array(count), rows: new Uint32Array(entries.rows.length) };
  let sincePause = 0;
  for (let width = FIRST_RUN; width < count; width *= 2) {
    for (let start = 0; start < count; start += 2 * width) {
      merge(from, to, start, Math.min(count, start + width), Math.min(count, start + 2 * width));
      sincePause += 2 * width;
      if (sincePause < 8 * ROWS_PER_STEP) continue;
      sincePause = 0;
      yield;
    }
    [from, to] = [to, from];
  }
  return from;
}

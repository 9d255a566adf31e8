/** Inserts `count` holes in an array that may be shorter than `position`. */
export function openGap<T>(values: (T | undefined)[], position: number, count: number): void {
  if (position >= values.length) return;
  const end = values.length;
  values.length += count;
  for (let from = end - 1; from >= position; from--) values[from + count] = values[from];
  values.fill(undefined, position, position + count);
}

/** The same values, where `order` has the old position of each new one. */
export function reordered<T>(values: readonly T[], order: ArrayLike<number>): (T | undefined)[] {
  const result = new Array<T | undefined>(order.length);
  for (let position = 0; position < order.length; position++) result[position] = values[order[position] ?? 0];
  return result;
}

/**
 * The values of one column. While they are all numbers they take eight bytes each in a typed array, with NaN for an
 * empty cell. Storage may be shorter than the column; the rest is empty.
 */
export class CellColumn {
  #values: Float64Array | unknown[] = [];
  /** How much of the storage is in use. */
  #length = 0;

  /** The values as numbers, if they all are, with NaN for an empty cell. The caller must not change them. */
  numbers(rowCount: number): Float64Array | undefined {
    if (Array.isArray(this.#values)) return undefined;
    return this.#reserve(this.#values, rowCount, rowCount).subarray(0, rowCount);
  }

  get(row: number): unknown {
    const values = this.#values;
    if (Array.isArray(values)) return values[row];
    const value = values[row];
    return Number.isNaN(value) ? undefined : value;
  }

  /** `rowCount` says how much room to make at once. */
  set(row: number, value: unknown, rowCount: number): void {
    if (value == null && row >= this.#length) return;
    const isNumber = typeof value === 'number' && !Number.isNaN(value);
    // A typed array has an overhead that the few children of a tree node do not repay.
    if (isNumber && this.#length === 0 && rowCount > 16) this.#values = new Float64Array(0);
    if (!Array.isArray(this.#values) && (isNumber || value == null)) {
      this.#reserve(this.#values, row + 1, rowCount)[row] = isNumber ? value : NaN;
    } else {
      const values = Array.isArray(this.#values)
        ? this.#values
        : Array.from({ length: this.#length }, (_, position) => this.get(position));
      // Filling the gap keeps the array dense, which is what makes it small and fast.
      while (values.length < row) values.push(undefined);
      values[row] = value ?? undefined;
      this.#values = values;
    }
    this.#length = Math.max(this.#length, row + 1);
  }

  /** Fills an empty column with a copy of these numbers. NaN is an empty cell. */
  assign(numbers: Float64Array): void {
    this.#values = numbers.slice();
    this.#length = numbers.length;
  }

  insert(row: number, count: number): void {
    if (row >= this.#length) return;
    if (Array.isArray(this.#values)) openGap(this.#values, row, count);
    else {
      this.#reserve(this.#values, this.#length + count, 0)
        .copyWithin(row + count, row, this.#length)
        .fill(NaN, row, row + count);
    }
    this.#length += count;
  }

  remove(row: number, count: number): void {
    const removed = Math.min(count, this.#length - row);
    if (removed <= 0) return;
    if (Array.isArray(this.#values)) this.#values.splice(row, removed);
    else this.#values.copyWithin(row, row + removed, this.#length).fill(NaN, this.#length - removed, this.#length);
    this.#length -= removed;
    if (this.#length === 0) this.#values = [];
  }

  /** `order` has the old row of each new row. */
  reorder(order: Uint32Array): void {
    if (this.#length === 0) return;
    const values = this.#values;
    if (Array.isArray(values)) this.#values = reordered(values, order);
    else {
      const numbers = new Float64Array(order.length);
      for (let row = 0; row < order.length; row++) numbers[row] = values[order[row] ?? 0] ?? NaN;
      this.#values = numbers;
    }
    this.#length = order.length;
  }

  #reserve(values: Float64Array, needed: number, wanted: number): Float64Array {
    if (values.length >= needed) return values;
    const grown = new Float64Array(Math.max(needed, wanted, Math.ceil(values.length * 1.5)));
    grown.set(values);
    return (this.#values = grown.fill(NaN, values.length));
  }
}

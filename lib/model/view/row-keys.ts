/**
 * Gives drawn rows the keys of their elements. A row keeps its key for as long as it is drawn. After a jump, the new
 * rows take over the keys of the old ones, since changing the text of a cell costs far less than making one.
 */
export class RowKeys {
  #keys = new Map<number, number>();
  #next = 0;

  /** The key for each of some rows, which are named by any numbers that last. */
  assign(rows: readonly number[]): number[] {
    const before = this.#keys;
    const staying = new Set(rows.filter((row) => before.has(row)));
    // The current row stays through a jump. With more that stay, taking over keys would reorder the elements.
    const free = staying.size > 1 ? [] : [...before].filter(([row]) => !staying.has(row)).map(([, key]) => key);
    this.#keys = new Map(rows.map((row) => [row, before.get(row) ?? free.shift() ?? this.#next++]));
    return [...this.#keys.values()];
  }
}

/** The rows that a proxy shows under one parent of its source. */
export class RowMapping {
  readonly parent: RowMapping | undefined;
  /** The source's cell that these rows lie under, within the parent mapping. */
  sourceRow: number;
  sourceColumn: number;
  /** The mappings under these rows, by source row. */
  children = new Map<number, RowMapping[]>();
  columnCount: number;
  /** The source row of each row, or just their number while they are the source's rows in its order. */
  #rows: number[] | number;
  #inverse: Int32Array | undefined;

  constructor(rows: number[] | number, columnCount: number, parent?: RowMapping, sourceRow = -1, sourceColumn = -1) {
    this.#rows = rows;
    this.columnCount = columnCount;
    this.parent = parent;
    this.sourceRow = sourceRow;
    this.sourceColumn = sourceColumn;
  }

  get rowCount(): number {
    return typeof this.#rows === 'number' ? this.#rows : this.#rows.length;
  }

  /** Whether every source row is shown in its own place. That takes no memory, however many there are. */
  get isIdentity(): boolean {
    return typeof this.#rows === 'number';
  }

  /** The source row of a row, or -1. */
  toSource(row: number): number {
    return typeof this.#rows === 'number' ? (row < this.#rows ? row : -1) : (this.#rows[row] ?? -1);
  }

  /** The row that shows a source row, or -1. */
  fromSource(sourceRow: number): number {
    const rows = this.#rows;
    if (typeof rows === 'number') return sourceRow < rows ? sourceRow : -1;
    if (!this.#inverse) {
      const inverse = new Int32Array(rows.reduce((size, row) => Math.max(size, row + 1), 0)).fill(-1);
      for (let row = 0; row < rows.length; row++) inverse[rows[row] ?? 0] = row;
      this.#inverse = inverse;
    }
    return this.#inverse[sourceRow] ?? -1;
  }

  /** The first and last row that show any of these source rows. */
  span(firstSource: number, lastSource: number): [first: number, last: number] | undefined {
    if (this.isIdentity) return [firstSource, lastSource];
    let first = Infinity;
    let last = -1;
    for (let sourceRow = firstSource; sourceRow <= lastSource; sourceRow++) {
      const row = this.fromSource(sourceRow);
      if (row >= 0) [first, last] = [Math.min(first, row), Math.max(last, row)];
    }
    return last < 0 ? undefined : [first, last];
  }

  childAt(sourceRow: number, sourceColumn: number): RowMapping | undefined {
    return this.children.get(sourceRow)?.find((child) => child.sourceColumn === sourceColumn);
  }

  addChild(child: RowMapping): void {
    this.children.set(child.sourceRow, [...(this.children.get(child.sourceRow) ?? []), child]);
  }

  /** Shows source rows from `row` on. An identity needs only their number. */
  insert(row: number, sourceRows: readonly number[] | number): void {
    this.#inverse = undefined;
    if (typeof this.#rows === 'number') this.#rows += typeof sourceRows === 'number' ? sourceRows : sourceRows.length;
    else if (typeof sourceRows === 'number') throw new TypeError('A sorted or filtered mapping needs its source rows.');
    else if (sourceRows.length === 1) this.#rows.splice(row, 0, ...sourceRows);
    else this.#rows = [...this.#rows.slice(0, row), ...sourceRows, ...this.#rows.slice(row)];
  }

  /** Stops showing some rows, and forgets what lay under them. */
  remove(row: number, count: number): void {
    for (const sourceRow of this.children.keys()) {
      const shownAt = this.fromSource(sourceRow);
      if (shownAt >= row && shownAt < row + count) this.children.delete(sourceRow);
    }
    this.#inverse = undefined;
    if (typeof this.#rows === 'number') this.#rows -= count;
    else this.#rows.splice(row, count);
  }

  /** Gives the same rows another order. */
  reorder(sourceRows: number[]): void {
    this.#rows = sourceRows;
    this.#inverse = undefined;
  }

  /** The source rows in order, in a new array. */
  sourceRows(): number[] {
    const rows = this.#rows;
    return typeof rows === 'number' ? Array.from({ length: rows }, (_, row) => row) : rows.slice();
  }

  /** Follows the source's rows from `first` on as they move by `distance`. */
  shiftSourceRows(first: number, distance: number): void {
    const rows = this.#rows;
    if (typeof rows !== 'number') {
      for (let row = 0; row < rows.length; row++)
        if ((rows[row] ?? 0) >= first) rows[row] = (rows[row] ?? 0) + distance;
    }
    this.#inverse = undefined;
    const children = [...this.children.values()].flat();
    this.children.clear();
    for (const child of children) {
      if (child.sourceRow >= first) child.sourceRow += distance;
      this.addChild(child);
    }
  }

  /** Follows `count` columns that the source inserted at `first`, or, for a negative count, removed. */
  shiftColumns(first: number, count: number): void {
    this.columnCount += count;
    for (const [sourceRow, children] of this.children) {
      const kept = children.filter(({ sourceColumn }) => sourceColumn < first || sourceColumn >= first - count);
      for (const child of kept) if (child.sourceColumn >= first) child.sourceColumn += count;
      this.children.set(sourceRow, kept);
    }
  }
}

/** Gives each row of one table a number that it keeps. It takes no memory while rows are only appended. */
export class RowSerials {
  #count: number;
  #first = 0;
  #next: number;
  /** By row. Undefined while the serials run up from `#first`. */
  #serials: Uint32Array | undefined;
  /** Row + 1 by serial − `#first`, made when a row is first looked up after a change. */
  #rows: Uint32Array | undefined;

  constructor(count: number) {
    this.#count = count;
    this.#next = count;
  }

  get count(): number {
    return this.#count;
  }

  serialAt(row: number): number {
    return this.#serials?.[row] ?? this.#first + row;
  }

  /** The row with this serial, or -1. */
  rowOf(serial: number): number {
    if (!(serial >= this.#first && serial < this.#next)) return -1;
    if (!this.#serials) return serial - this.#first;
    // After many removals, a table by serial would be far larger than the rows that are left.
    if (this.#next - this.#first > 8 * this.#count) return this.#serials.subarray(0, this.#count).indexOf(serial);
    if (!this.#rows) {
      this.#rows = new Uint32Array(this.#next - this.#first);
      for (let row = 0; row < this.#count; row++) this.#rows[this.serialAt(row) - this.#first] = row + 1;
    }
    return (this.#rows[serial - this.#first] ?? 0) - 1;
  }

  insert(row: number, count: number): void {
    if (this.#serials || row < this.#count) {
      const serials = this.#writable(this.#count + count);
      serials.copyWithin(row + count, row, this.#count);
      for (let offset = 0; offset < count; offset++) serials[row + offset] = this.#next + offset;
    }
    this.#count += count;
    this.#next += count;
  }

  remove(row: number, count: number): void {
    if (!this.#serials && row === 0) this.#first += count;
    else this.#writable(this.#count).copyWithin(row, row + count, this.#count);
    this.#count -= count;
  }

  /** `order` has the old row of each new row, or -1 for a row that is new. */
  reorder(order: ArrayLike<number>): void {
    const serials = new Uint32Array(order.length);
    for (let row = 0; row < order.length; row++) {
      const from = order[row] ?? -1;
      serials[row] = from < 0 ? this.#next++ : this.serialAt(from);
    }
    this.#serials = serials;
    this.#count = order.length;
    this.#rows = undefined;
  }

  /** Starts over with serials that no row had before. */
  renew(count: number): void {
    this.#first = this.#next;
    this.#next += count;
    this.#count = count;
    this.#serials = this.#rows = undefined;
  }

  #writable(capacity: number): Uint32Array {
    this.#rows = undefined;
    if (this.#serials && this.#serials.length >= capacity) return this.#serials;
    const serials = new Uint32Array(capacity + (capacity >> 2));
    for (let row = 0; row < this.#count; row++) serials[row] = this.serialAt(row);
    return (this.#serials = serials);
  }
}

/** A search through the serials is so much faster than making a table of them that the first few do without. */
const SEARCHES_BEFORE_TABLE = 16;

/** Gives each row of one table a number that it keeps. It takes no memory while rows are only appended. */
export class RowSerials {
  #count: number;
  #first = 0;
  #next: number;
  /** By row. Undefined while the serials run up from `#first`. */
  #serials: Uint32Array | undefined;
  /** Finds rows by serial. It is made once a few searches have followed a change. */
  #lookUp: ((serial: number) => number) | undefined;
  #searches = 0;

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
    if (this.#searches++ < SEARCHES_BEFORE_TABLE) return this.#serials.subarray(0, this.#count).indexOf(serial);
    return (this.#lookUp ??= this.#makeLookUp())(serial);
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
    this.#forgetRows();
  }

  /** Starts over with serials that no row had before. */
  renew(count: number): void {
    this.#first = this.#next;
    this.#next += count;
    this.#count = count;
    this.#serials = undefined;
    this.#forgetRows();
  }

  #forgetRows(): void {
    this.#lookUp = undefined;
    this.#searches = 0;
  }

  #makeLookUp(): (serial: number) => number {
    const first = this.#first;
    // After many removals, an array by serial would be far larger than the rows that are left.
    if (this.#next - first > 8 * this.#count) {
      const rows = new Map(Array.from({ length: this.#count }, (_, row) => [this.serialAt(row), row]));
      return (serial) => rows.get(serial) ?? -1;
    }
    const rows = new Int32Array(this.#next - first).fill(-1);
    for (let row = 0; row < this.#count; row++) rows[this.serialAt(row) - first] = row;
    return (serial) => rows[serial - first] ?? -1;
  }

  #writable(capacity: number): Uint32Array {
    this.#forgetRows();
    if (this.#serials && this.#serials.length >= capacity) return this.#serials;
    const serials = new Uint32Array(capacity + (capacity >> 2));
    for (let row = 0; row < this.#count; row++) serials[row] = this.serialAt(row);
    return (this.#serials = serials);
  }
}

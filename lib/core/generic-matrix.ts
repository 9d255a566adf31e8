const MAX_ELEMENTS = 2 ** 24;

function requireShape(matches: boolean, where: string, left: WGenericMatrix, right: WGenericMatrix): void {
  if (matches) return;
  throw new RangeError(
    `WGenericMatrix.${where}: a ${left.rows} × ${left.columns} matrix does not go with a ${right.rows} × ${right.columns} one.`,
  );
}

/** A matrix of numbers with a fixed size, stored row by row. */
export class WGenericMatrix {
  /** The number of rows. */
  readonly rows: number;
  /** The number of columns. */
  readonly columns: number;
  private readonly elements: Float64Array;

  /** A copy of the elements, given row by row; without them, the identity. */
  constructor(rows: number, columns: number, elements?: ArrayLike<number>) {
    if (![rows, columns].every((size) => Number.isInteger(size) && size > 0) || rows * columns > MAX_ELEMENTS) {
      throw new RangeError(
        `WGenericMatrix: ${rows} × ${columns} is not a size. Give whole numbers, for 1 to ${MAX_ELEMENTS} elements.`,
      );
    }
    if (elements && elements.length !== rows * columns) {
      throw new RangeError(
        `WGenericMatrix: ${rows} × ${columns} takes ${rows * columns} elements, not ${elements.length}.`,
      );
    }
    this.rows = rows;
    this.columns = columns;
    this.elements = new Float64Array(rows * columns);
    if (elements) this.elements.set(elements);
    else this.setToIdentity();
  }

  /** The element in a row and column, counted from 0. */
  at(row: number, column: number): number {
    return this.elements[this.indexOf(row, column)] ?? NaN;
  }

  /** Changes one element. */
  set(row: number, column: number, value: number): this {
    this.elements[this.indexOf(row, column)] = value;
    return this;
  }

  /** The elements row by row. Writing to the array changes the matrix. */
  data(): Float64Array {
    return this.elements;
  }

  /** The elements row by row, for reading. */
  constData(): ArrayLike<number> & Iterable<number> {
    return this.elements;
  }

  /** Copies the elements into an array, row by row. */
  copyDataTo(target: { [index: number]: number }): void {
    this.elements.forEach((element, index) => (target[index] = element));
  }

  /** The elements column by column, as three.js (`Matrix4.fromArray`), WebGL and CSS `matrix3d` take them. */
  toColumnMajor(): number[] {
    return Array.from(this.elements, (_, index) => this.at(index % this.rows, Math.floor(index / this.rows)));
  }

  /** Gives every element this value. */
  fill(value: number): this {
    this.elements.fill(value);
    return this;
  }

  /** Whether the diagonal is all 1 and the rest all 0. */
  isIdentity(): boolean {
    return this.equals(new WGenericMatrix(this.rows, this.columns));
  }

  /** Makes the diagonal 1 and the rest 0. */
  setToIdentity(): this {
    this.fill(0);
    for (let index = 0; index < Math.min(this.rows, this.columns); index++) this.set(index, index, 1);
    return this;
  }

  /** A copy. */
  clone(): WGenericMatrix {
    return new WGenericMatrix(this.rows, this.columns, this.elements);
  }

  /** A new matrix whose rows are this one's columns. */
  transposed(): WGenericMatrix {
    return new WGenericMatrix(this.columns, this.rows, this.toColumnMajor());
  }

  /** Whether both have the same size, and elements that differ by at most `tolerance`. */
  equals(other: WGenericMatrix, tolerance = 0): boolean {
    if (this.rows !== other.rows || this.columns !== other.columns) return false;
    return this.elements.every((element, index) => {
      const counterpart = other.elements[index] ?? NaN;
      return element === counterpart || Math.abs(element - counterpart) <= tolerance;
    });
  }

  /** A new matrix: this one times another, or times a number. */
  multiply(right: WGenericMatrix | number): WGenericMatrix {
    if (typeof right === 'number') return this.clone().multiplyBy(right);
    requireShape(this.columns === right.rows, 'multiply', this, right);
    const product = new WGenericMatrix(this.rows, right.columns);
    for (let row = 0; row < this.rows; row++) {
      for (let column = 0; column < right.columns; column++) {
        let sum = 0;
        for (let step = 0; step < this.columns; step++) sum += this.at(row, step) * right.at(step, column);
        product.set(row, column, sum);
      }
    }
    return product;
  }

  /** Multiplies every element, in place (`*=`). */
  multiplyBy(factor: number): this {
    return this.update((element) => element * factor);
  }

  /** Divides every element, in place (`/=`). */
  divideBy(divisor: number): this {
    return this.update((element) => element / divisor);
  }

  /** Adds another matrix, in place (`+=`). */
  add(other: WGenericMatrix): this {
    requireShape(this.rows === other.rows && this.columns === other.columns, 'add', this, other);
    return this.update((element, index) => element + (other.elements[index] ?? NaN));
  }

  /** Subtracts another matrix, in place (`-=`). */
  subtract(other: WGenericMatrix): this {
    requireShape(this.rows === other.rows && this.columns === other.columns, 'subtract', this, other);
    return this.update((element, index) => element - (other.elements[index] ?? NaN));
  }

  /** What `JSON.stringify` writes: the elements row by row, as the constructor takes them. */
  toJSON(): number[] {
    return [...this.elements];
  }

  private update(change: (element: number, index: number) => number): this {
    this.elements.set(this.elements.map(change));
    return this;
  }

  private indexOf(row: number, column: number): number {
    if (row >>> 0 === row && column >>> 0 === column && row < this.rows && column < this.columns)
      return row * this.columns + column;
    throw new RangeError(
      `WGenericMatrix: (${row}, ${column}) is outside a ${this.rows} × ${this.columns} matrix. Count from 0.`,
    );
  }
}

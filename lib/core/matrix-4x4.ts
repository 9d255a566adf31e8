import { WGenericMatrix } from './generic-matrix.js';

type Vector = [x: number, y: number, z: number];
type Row = [number, number, number, number];

const INDICES = [0, 1, 2, 3];

function unit([x, y, z]: Vector, problem: string): Vector {
  const length = Math.hypot(x, y, z);
  if (!(length > 0)) throw new RangeError(`WMatrix4x4.${problem}`);
  return [x / length, y / length, z / length];
}

function cross([ax, ay, az]: Vector, [bx, by, bz]: Vector): Vector {
  return [ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx];
}

function dot([ax, ay, az]: Vector, [bx, by, bz]: Vector): number {
  return ax * bx + ay * by + az * bz;
}

/** The indices that are left when one is struck out. */
function others(index: number): Vector {
  return [index < 1 ? 1 : 0, index < 2 ? 2 : 1, index < 3 ? 3 : 2];
}

function elementsOf(args: (number | ArrayLike<number> | WGenericMatrix)[]): ArrayLike<number> | undefined {
  const [first] = args;
  if (typeof first === 'number') return args.map(Number);
  if (!(first instanceof WGenericMatrix)) return first;
  if (first.rows === 4) return first.data();
  throw new RangeError(`WMatrix4x4: cannot copy a ${first.rows} × ${first.columns} matrix. Give a 4 × 4 one.`);
}

/**
 * A transformation in 3D, stored row by row, for column vectors: w = M × v. The transforming methods work as OpenGL's:
 * each multiplies this matrix on the right, in place, and returns it.
 */
export class WMatrix4x4 extends WGenericMatrix {
  /** A copy of a 4 × 4 matrix, or of 16 elements row by row; without an argument, the identity. */
  constructor(source?: WGenericMatrix | ArrayLike<number>);
  /** The 16 elements, row by row. */
  constructor(...elements: [...Row, ...Row, ...Row, ...Row]);
  constructor(...args: (number | ArrayLike<number> | WGenericMatrix | undefined)[]) {
    super(4, 4, elementsOf(args.filter((arg) => arg !== undefined)));
  }

  /** The matrix with these elements column by column, such as three.js's `Matrix4.elements`. */
  static fromColumnMajor(elements: ArrayLike<number>): WMatrix4x4 {
    return new WMatrix4x4(elements).transposed();
  }

  /** A copy. */
  override clone(): WMatrix4x4 {
    return new WMatrix4x4(this);
  }

  /** A new matrix whose rows are this one's columns. */
  override transposed(): WMatrix4x4 {
    return new WMatrix4x4(this.toColumnMajor());
  }

  /** A new matrix: this one times another, or times a number. */
  override multiply(right: WMatrix4x4 | number): WMatrix4x4;
  override multiply(right: WGenericMatrix | number): WGenericMatrix;
  override multiply(right: WGenericMatrix | number): WGenericMatrix {
    const product = super.multiply(right);
    return product.columns === 4 ? new WMatrix4x4(product) : product;
  }

  /** Where a point goes, after the division by w. */
  map(x: number, y: number, z: number): [x: number, y: number, z: number] {
    const coordinate = (row: number): number =>
      this.at(row, 0) * x + this.at(row, 1) * y + this.at(row, 2) * z + this.at(row, 3);
    const w = coordinate(3);
    return [coordinate(0) / w, coordinate(1) / w, coordinate(2) / w];
  }

  /** The determinant. */
  determinant(): number {
    return INDICES.reduce((sum, column) => sum + this.at(0, column) * this.cofactor(0, column), 0);
  }

  /** Whether there is an inverse. */
  isInvertible(): boolean {
    const determinant = this.determinant();
    // Rounding leaves a singular matrix a determinant that is tiny beside the products it was summed from.
    return Math.abs(determinant) > 8 * Number.EPSILON * this.sizeOfTerms(0, INDICES);
  }

  /** The inverse, or the identity if there is none; `isInvertible` tells which. */
  inverted(): WMatrix4x4 {
    if (!this.isInvertible()) return new WMatrix4x4();
    const adjugate = INDICES.flatMap((row) => INDICES.map((column) => this.cofactor(column, row)));
    return new WMatrix4x4(adjugate).divideBy(this.determinant());
  }

  /** Moves the coordinate system. */
  translate(x: number, y: number, z = 0): this {
    return this.append([1, 0, 0, x], [0, 1, 0, y], [0, 0, 1, z]);
  }

  /** Scales all three axes by one factor. */
  scale(factor: number): this;
  /** Scales each axis; z stays as it is unless it is given. */
  scale(x: number, y: number, z?: number): this;
  scale(x: number, y?: number, z = y === undefined ? x : 1): this {
    return this.append([x, 0, 0, 0], [0, y ?? x, 0, 0], [0, 0, z, 0]);
  }

  /** Turns the y and z axes around: `scale(1, -1, -1)`. */
  flipCoordinates(): this {
    return this.scale(1, -1, -1);
  }

  /** Rotates by an angle in degrees, anticlockwise as seen from the tip of the axis. */
  rotate(angle: number, axisX: number, axisY: number, axisZ: number): this {
    const [x, y, z] = unit([axisX, axisY, axisZ], 'rotate: the axis has no length. Give a direction, such as 0, 0, 1.');
    const radians = (angle * Math.PI) / 180;
    // Quarter turns are exact, so that four of them give the identity.
    const exact = angle % 90 === 0 ? Math.round : Number;
    const sin = exact(Math.sin(radians));
    const cos = exact(Math.cos(radians));
    const rest = 1 - cos;
    return this.append(
      [x * x * rest + cos, x * y * rest - z * sin, x * z * rest + y * sin, 0],
      [y * x * rest + z * sin, y * y * rest + cos, y * z * rest - x * sin, 0],
      [z * x * rest - y * sin, z * y * rest + x * sin, z * z * rest + cos, 0],
    );
  }

  /** Places a camera at the eye, looking at the centre, with `up` pointing to the top of the picture. */
  lookAt(
    eyeX: number,
    eyeY: number,
    eyeZ: number,
    centerX: number,
    centerY: number,
    centerZ: number,
    upX: number,
    upY: number,
    upZ: number,
  ): this {
    const back = unit(
      [eyeX - centerX, eyeY - centerY, eyeZ - centerZ],
      'lookAt: the eye is at the centre. Move one of them.',
    );
    const side = unit(
      cross([upX, upY, upZ], back),
      'lookAt: "up" lies along the line of sight. Choose another direction.',
    );
    return this.append([...side, 0], [...cross(back, side), 0], [...back, 0]).translate(-eyeX, -eyeY, -eyeZ);
  }

  /** Applies the parallel projection that maps this box to the cube from -1 to 1. */
  ortho(left: number, right: number, bottom: number, top: number, nearPlane: number, farPlane: number): this {
    const [width, height, depth] = [right - left, top - bottom, farPlane - nearPlane];
    return this.project('ortho', [
      [2 / width, 0, 0, -(right + left) / width],
      [0, 2 / height, 0, -(top + bottom) / height],
      [0, 0, -2 / depth, -(farPlane + nearPlane) / depth],
      [0, 0, 0, 1],
    ]);
  }

  /** Applies the perspective projection through this window on the near plane. */
  frustum(left: number, right: number, bottom: number, top: number, nearPlane: number, farPlane: number): this {
    const [width, height, depth] = [right - left, top - bottom, farPlane - nearPlane];
    return this.project('frustum', [
      [(2 * nearPlane) / width, 0, (right + left) / width, 0],
      [0, (2 * nearPlane) / height, (top + bottom) / height, 0],
      [0, 0, -(farPlane + nearPlane) / depth, (-2 * farPlane * nearPlane) / depth],
      [0, 0, -1, 0],
    ]);
  }

  /** Applies the perspective projection with a vertical view angle in degrees, and an aspect of width over height. */
  perspective(angle: number, aspect: number, nearPlane: number, farPlane: number): this {
    const top = nearPlane * Math.tan((angle * Math.PI) / 360);
    return this.frustum(-top * aspect, top * aspect, -top, top, nearPlane, farPlane);
  }

  private project(method: string, rows: [Row, Row, Row, Row]): this {
    if (rows.flat().every(Number.isFinite)) return this.append(...rows);
    throw new RangeError(`WMatrix4x4.${method}: the view has no volume. Give it a width, a height and a depth.`);
  }

  private append(first: Row, second: Row, third: Row, fourth: Row = [0, 0, 0, 1]): this {
    this.data().set(this.multiply(new WMatrix4x4(...first, ...second, ...third, ...fourth)).data());
    return this;
  }

  private cofactor(row: number, column: number): number {
    const [left, middle, right] = others(column);
    const [upper, centre, lower] = others(row);
    const rest = (of: number): Vector => [this.at(of, left), this.at(of, middle), this.at(of, right)];
    return (-1) ** (row + column) * dot(rest(upper), cross(rest(centre), rest(lower)));
  }

  /** The sum of the sizes of the determinant's products, over the rows from `row` on and these columns. */
  private sizeOfTerms(row: number, columns: number[]): number {
    if (columns.length === 0) return 1;
    const term = (column: number): number =>
      Math.abs(this.at(row, column)) *
      this.sizeOfTerms(
        row + 1,
        columns.filter((other) => other !== column),
      );
    return columns.reduce((sum, column) => sum + term(column), 0);
  }
}

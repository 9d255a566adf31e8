/** What the values on an axis span. It is empty, with `minimum` above `maximum`, until it has seen a finite number. */
export class Extent {
  minimum = Infinity;
  maximum = -Infinity;
  /** The least value above zero, where a logarithmic axis starts. */
  leastPositive = Infinity;

  /** The extent of some values. */
  static of(values: ArrayLike<number>): Extent {
    return new Extent().addAll(values);
  }

  /** Whether it has seen no finite number. */
  get empty(): boolean {
    return this.minimum > this.maximum;
  }

  /** Takes in a value. NaN and the infinities are missing values, and change nothing. */
  add(value: number): this {
    if (!Number.isFinite(value)) return this;
    if (value < this.minimum) this.minimum = value;
    if (value > this.maximum) this.maximum = value;
    if (value > 0 && value < this.leastPositive) this.leastPositive = value;
    return this;
  }

  /** Takes in the values from `start` up to `end`. */
  addAll(values: ArrayLike<number>, start = 0, end = values.length): this {
    for (let index = start; index < end; index++) this.add(values[index] ?? NaN);
    return this;
  }

  /** Takes in all that another extent has seen. */
  merge(other: Extent): this {
    return this.add(other.minimum).add(other.maximum).add(other.leastPositive);
  }
}

/** A wrong guess only makes the ticks coarser, so this many values are enough to go by. */
const SAMPLE_SIZE = 1000;

/** Whether the values seem to have no fractions. Missing ones do not count. */
export function areWholeNumbers(values: Float64Array): boolean {
  return !values.subarray(0, SAMPLE_SIZE).some((value) => Math.floor(value) < value);
}

import { Extent } from '../axis/extent.js';

const BLOCK = 128;

/**
 * Finds the lowest and the highest value in any stretch of a series. It reads the values once and keeps the two of each
 * block, so that the range of the axis and each frame of a zoom need only the blocks and a few values at their ends.
 */
export class Peaks {
  readonly values: Float64Array;
  /** A value counts if it is finite and above this. */
  readonly #floor: number;
  readonly #lows: Float64Array;
  readonly #highs: Float64Array;

  /** With `positive`, as on a log axis, zero and less are missing values. */
  constructor(values: Float64Array, positive: boolean) {
    this.values = values;
    this.#floor = positive ? 0 : -Infinity;
    const blocks = Math.floor(values.length / BLOCK);
    this.#lows = new Float64Array(blocks);
    this.#highs = new Float64Array(blocks);

    for (let block = 0; block < blocks; block++) {
      const peaks = { low: Infinity, high: -Infinity };
      widen(peaks, values, block * BLOCK, (block + 1) * BLOCK, this.#floor);
      this.#lows[block] = peaks.low;
      this.#highs[block] = peaks.high;
    }
  }

  /** Whether the value at a position counts. */
  has(position: number): boolean {
    const value = this.values[position] ?? NaN;
    return value > this.#floor && value < Infinity;
  }

  /** What the values from `start` up to `end` span. */
  within(start = 0, end = this.values.length): Extent {
    const firstBlock = Math.ceil(start / BLOCK);
    const endBlock = Math.floor(end / BLOCK);
    const peaks = { low: Infinity, high: -Infinity };
    if (firstBlock >= endBlock) {
      widen(peaks, this.values, start, end, this.#floor);
    } else {
      widen(peaks, this.values, start, firstBlock * BLOCK, this.#floor);
      widen(peaks, this.#lows, firstBlock, endBlock, this.#floor);
      widen(peaks, this.#highs, firstBlock, endBlock, this.#floor);
      widen(peaks, this.values, endBlock * BLOCK, end, this.#floor);
    }
    return new Extent().add(peaks.low).add(peaks.high);
  }
}

/** Moves a lowest and a highest value out to take in the finite values above `floor`. This is the hot loop. */
function widen(
  peaks: { low: number; high: number },
  values: Float64Array,
  start: number,
  end: number,
  floor: number,
): void {
  let { low, high } = peaks;
  for (let index = start; index < end; index++) {
    const value = values[index] ?? NaN;
    if (value >= low && value <= high) continue;
    if (value < low && value > floor) low = value;
    if (value > high && value > floor && value < Infinity) high = value;
  }
  peaks.low = low;
  peaks.high = high;
}

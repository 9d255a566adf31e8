/** Anything with coordinates: a `WPointF`, or a plain `{ x, y }`. */
export interface WPointLike {
  readonly x: number;
  readonly y: number;
}

/** An immutable point. The y axis points down. */
export class WPointF implements WPointLike {
  constructor(
    readonly x = 0,
    readonly y = 0,
  ) {}

  /** Whether both coordinates are the same. */
  equals(other: WPointLike): boolean {
    return this.x === other.x && this.y === other.y;
  }
}

/** The longest side of any device, in pixels. For a raster image it counts after the pixel ratio. */
export const MAX_SIDE = 16_384;

/** The most pixels in a raster image, a canvas or a decoded image: 128 MiB at four bytes each. */
export const MAX_PIXELS = 2 ** 25;

/** The largest image file that `drawImage` reads on the server. */
export const MAX_IMAGE_BYTES = 32 * 2 ** 20;

/** The most pages in a PDF. */
export const MAX_PAGES = 10_000;

/** The most states that `WPainter.save` holds at once. */
export const MAX_SAVED_STATES = 1024;

/** Throws unless all of up to four numbers are finite. No device could draw the others, and SVG would not parse. */
export function checkFinite(where: string, a: number, b = 0, c = 0, d = 0): void {
  if (Number.isFinite(a) && Number.isFinite(b) && Number.isFinite(c) && Number.isFinite(d)) return;
  const wrong = [a, b, c, d].find((value) => !Number.isFinite(value));
  throw new RangeError(`${where} got ${wrong}, but needs finite numbers. Leave missing values out before painting.`);
}

/** Returns `value` if it lies from `least` to `most`, and throws otherwise. */
export function checkRange(what: string, value: number, least: number, most: number): number {
  if (typeof value === 'number' && value >= least && value <= most) return value;
  throw new RangeError(`${what} is ${value}, but must be a number from ${least} to ${most}.`);
}

/** Throws if a bitmap of this size is too large. Call it before the bitmap is allocated. */
export function checkBitmapSize(what: string, width: number, height: number): void {
  if (width <= MAX_SIDE && height <= MAX_SIDE && width * height <= MAX_PIXELS) return;
  throw new RangeError(
    `${what} would have ${width} × ${height} pixels. The limit is ${MAX_SIDE} a side and ${MAX_PIXELS} in all: make it smaller.`,
  );
}

/** The size of the bitmap for a device at a pixel ratio. Throws if it is too large. */
export function bitmapSize(
  what: string,
  width: number,
  height: number,
  pixelRatio: number,
): { width: number; height: number } {
  if (!(pixelRatio > 0)) throw new RangeError(`A pixel ratio is ${pixelRatio}, but must be a number above 0.`);
  const size = {
    width: Math.max(1, Math.round(width * pixelRatio)),
    height: Math.max(1, Math.round(height * pixelRatio)),
  };
  checkBitmapSize(what, size.width, size.height);
  return size;
}

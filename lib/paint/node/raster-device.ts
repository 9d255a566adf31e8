import { createCanvas, type Canvas, type ImageData } from '@napi-rs/canvas';
import { WColor } from '../../core/color.js';
import type { WDeviceLength } from '../abstract-paint-device.js';
import type { Context2D } from '../context-device.js';
import type { WImageSource } from '../image-source.js';
import { bitmapSize } from '../limits.js';
import { asContext, SkiaDevice } from './skia-device.js';

/** Takes a pixel at a time, since a pass over single bytes costs as much as compressing them. */
function isOpaque({ buffer, byteOffset, length }: Uint8Array): boolean {
  const pixels = new Int32Array(buffer, byteOffset, length / 4);
  let common = -1;
  for (let at = 0; at < pixels.length; at++) common &= pixels[at] ?? 0;
  return new Uint8Array(Int32Array.of(common).buffer)[3] === 255;
}

/** Paints on a Skia bitmap, and gives access to its pixels. */
export class RasterDevice extends SkiaDevice {
  readonly size: { width: number; height: number };
  readonly #canvas: Canvas;
  readonly #context: Context2D;
  /** A copy of the bitmap for `getPixel` and `setPixel`, since a call into Skia for each pixel is slow. */
  #pixels: ImageData | undefined;
  #pixelsChanged = false;

  constructor(width: WDeviceLength, height: WDeviceLength, pixelRatio: number, images: WImageSource | undefined) {
    super(width, height, images);
    this.size = bitmapSize('The raster image', this.width(), this.height(), pixelRatio);
    this.#canvas = createCanvas(this.size.width, this.size.height);
    this.#context = asContext(this.#canvas.getContext('2d'));
  }

  /** Red, green, blue and alpha of each pixel, row by row. Later painting does not change the result. */
  snapshot(): Uint8Array | Uint8ClampedArray {
    if (this.#pixels) return this.#pixels.data.slice();
    // Skia's own pixels come faster, but have their alpha multiplied in, so they serve only an opaque picture.
    const premultiplied = this.#canvas.data();
    return isOpaque(premultiplied) ? premultiplied : this.#read().data;
  }

  getPixel(x: number, y: number): WColor {
    const at = this.#offset(x, y);
    const [red = 0, green = 0, blue = 0, alpha = 0] = (this.#pixels ??= this.#read()).data.subarray(at, at + 4);
    return new WColor(red, green, blue, alpha);
  }

  setPixel(x: number, y: number, { red, green, blue, alpha }: WColor): void {
    const at = this.#offset(x, y);
    (this.#pixels ??= this.#read()).data.set([red, green, blue, alpha], at);
    this.#pixelsChanged = true;
  }

  /** Replaces every pixel, whatever the painter's state. */
  clear(color: WColor): void {
    this.#pixels = undefined;
    this.#pixelsChanged = false;
    this.releaseContext();
    const context = this.#canvas.getContext('2d');
    context.clearRect(0, 0, this.size.width, this.size.height);
    context.fillStyle = color.toHex();
    context.fillRect(0, 0, this.size.width, this.size.height);
  }

  protected context(): Context2D {
    if (this.#pixels && this.#pixelsChanged) {
      this.releaseContext();
      this.#canvas.getContext('2d').putImageData(this.#pixels, 0, 0);
    }
    this.#pixels = undefined;
    this.#pixelsChanged = false;
    return this.#context;
  }

  protected contextScale(): { x: number; y: number } {
    return { x: this.size.width / this.width(), y: this.size.height / this.height() };
  }

  #read(): ImageData {
    return this.#canvas.getContext('2d').getImageData(0, 0, this.size.width, this.size.height);
  }

  #offset(x: number, y: number): number {
    const { width, height } = this.size;
    if (Number.isInteger(x) && Number.isInteger(y) && x >= 0 && y >= 0 && x < width && y < height)
      return 4 * (y * width + x);
    throw new RangeError(
      `The image has no pixel (${x}, ${y}). Use whole numbers from (0, 0) to (${width - 1}, ${height - 1}).`,
    );
  }
}

import { createCanvas, type Canvas, type ImageData } from '@napi-rs/canvas';
import { WColor } from '../../core/color.js';
import type { WDeviceLength } from '../abstract-paint-device.js';
import type { Context2D } from '../context-device.js';
import type { WImageSource } from '../image-source.js';
import { bitmapSize } from '../limits.js';
import { WRectF } from '../rect.js';
import { asContext, SkiaDevice } from './skia-device.js';

/** Paints on a Skia bitmap, and gives access to its pixels. */
export class RasterDevice extends SkiaDevice {
  readonly size: { width: number; height: number };
  readonly #canvas: Canvas;
  readonly #context: Context2D;
  /** A copy of the bitmap for `getPixel` and `setPixel`, since a call into Skia for each pixel is slow. */
  #pixels: ImageData | undefined;
  #pixelsChanged = false;
  /** Known once all is filled with a solid colour, since painting never makes a pixel see-through again. */
  #isOpaque = false;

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
    return this.#isOpaque ? this.#canvas.data() : this.#read().data;
  }

  override drawRect(rect: WRectF): void {
    const painter = this.activePainter();
    const brush = painter.brush();
    const isBackground =
      rect.equals(new WRectF(0, 0, this.width(), this.height())) &&
      painter.combinedTransform().isIdentity() &&
      painter.clipRegion().length === 0 &&
      painter.pen().style === 'none' &&
      painter.opacity() === 1 &&
      brush.style !== 'none' &&
      !brush.gradient &&
      brush.color.alpha === 255;
    if (isBackground) this.clear(brush.color);
    else super.drawRect(rect);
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
    this.#isOpaque &&= alpha === 255;
  }

  /** Replaces every pixel, whatever the painter's state. */
  clear(color: WColor): void {
    this.#pixels = undefined;
    this.#pixelsChanged = false;
    this.releaseContext();
    const context = this.#canvas.getContext('2d');
    this.#isOpaque = color.alpha === 255;
    if (!this.#isOpaque) context.clearRect(0, 0, this.size.width, this.size.height);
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

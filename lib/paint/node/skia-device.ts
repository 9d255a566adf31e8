import { createCanvas, type Image } from '@napi-rs/canvas';
import type { WDeviceLength } from '../abstract-paint-device.js';
import { ContextDevice, type Context2D } from '../context-device.js';
import type { WFont } from '../font.js';
import type { WImageSource } from '../image-source.js';
import type { WFontMetrics } from '../paint-device.js';
import { decodeImage } from './decode-image.js';
import { bundledFamily, chosenFamilies, registerCollection } from './font-files.js';

/** A Skia context under the browser's type. The two differ only in the classes of images and paths that they take. */
export const asContext = (context: object): Context2D => context as Context2D;

/** What a raster image and a PDF share: fonts from files, and images from what the application allows. */
export abstract class SkiaDevice extends ContextDevice {
  readonly #allowed: WImageSource | undefined;
  readonly #images = new Map<string, Image>();
  #collected: string[] = [];
  #ruler: Context2D | undefined;

  constructor(width: WDeviceLength, height: WDeviceLength, images: WImageSource | undefined) {
    super(width, height);
    this.#allowed = images;
  }

  /** Makes the fonts of a folder available by family name, and for characters that the bundled font lacks. */
  addFontCollection(directory: string, recursive: boolean): void {
    this.#collected = [...new Set([...this.#collected, ...registerCollection(directory, recursive)])];
    this.releaseContext();
  }

  override done(): void {
    super.done();
    this.#images.clear();
  }

  override fontMetrics(): WFontMetrics {
    const font = this.currentFont();
    const measured = this.#measure('x', font);
    if (!measured) return super.fontMetrics();
    const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = measured;
    return { size: font.size, ascent, descent, leading: 0, height: ascent + descent };
  }

  protected override textWidth(text: string, font: WFont): number {
    return this.#measure(text, font)?.width ?? super.textWidth(text, font);
  }

  protected families(font: WFont): string {
    const bundled = [bundledFamily(font.family), bundledFamily('sansSerif')];
    const names = new Set([...chosenFamilies(font, this.#collected), ...bundled, ...this.#collected]);
    return [...names].map((name) => `"${name}"`).join(', ');
  }

  protected override setUpFont(context: Context2D, font: WFont): void {
    super.setUpFont(context, font);
    // The table of widths knows neither kerning nor ligatures, and a PDF without ligatures can be searched for "fi".
    Object.assign(context, { fontKerning: 'none', fontVariantLigatures: 'no-common-ligatures' });
  }

  protected image(uri: string): { source: CanvasImageSource; width: number; height: number } {
    const image = this.#images.get(uri) ?? decodeImage(uri, this.#allowed);
    this.#images.set(uri, image);
    // It only goes to a Skia context, for which this is the class of images.
    return { source: image as object as CanvasImageSource, width: image.naturalWidth, height: image.naturalHeight };
  }

  /** Skia's own measures, for a font from a collection. */
  #measure(text: string, font: WFont): TextMetrics | undefined {
    if (chosenFamilies(font, this.#collected).length === 0) return undefined;
    this.#ruler ??= asContext(createCanvas(1, 1).getContext('2d'));
    this.setUpFont(this.#ruler, font);
    return this.#ruler.measureText(text);
  }
}

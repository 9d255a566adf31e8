import { PDFDocument, type PDFMetadata } from '@napi-rs/canvas';
import type { WDeviceLength } from '../abstract-paint-device.js';
import type { Context2D } from '../context-device.js';
import type { WImageSource } from '../image-source.js';
import { MAX_PAGES } from '../limits.js';
import { asContext, SkiaDevice } from './skia-device.js';

/** A CSS pixel is 1/96 inch, and a point 1/72. */
const POINTS_PER_PIXEL = 0.75;

/** Paints on the pages of a Skia PDF document. */
export class PdfDevice extends SkiaDevice {
  readonly #document: PDFDocument;
  #page: Context2D;
  #pageCount = 0;
  #file: Uint8Array<ArrayBuffer> | undefined;

  constructor(width: WDeviceLength, height: WDeviceLength, metadata: PDFMetadata, images: WImageSource | undefined) {
    super(width, height, images);
    this.#document = new PDFDocument(metadata);
    this.#page = this.#beginPage();
  }

  pageCount(): number {
    return this.#pageCount;
  }

  newPage(): void {
    this.context();
    if (this.#pageCount >= MAX_PAGES) throw new RangeError(`A PDF has at most ${MAX_PAGES} pages. Split the document.`);
    this.releaseContext();
    this.#document.endPage();
    this.#page = this.#beginPage();
  }

  /** Completes the document, which embeds the glyphs that it used. */
  close(): Uint8Array<ArrayBuffer> {
    if (this.#file) return this.#file;
    if (this.paintActive())
      throw new Error("A PDF cannot be read while it is painted on. Call the painter's end() first.");
    this.#document.endPage();
    return (this.#file = new Uint8Array(this.#document.close()));
  }

  protected context(): Context2D {
    if (this.#file) throw new Error('This PDF has been read, which completes it. Paint on a new WPdfImage.');
    return this.#page;
  }

  protected contextScale(): { x: number; y: number } {
    return { x: POINTS_PER_PIXEL, y: POINTS_PER_PIXEL };
  }

  #beginPage(): Context2D {
    this.#pageCount++;
    return asContext(this.#document.beginPage(this.width() * POINTS_PER_PIXEL, this.height() * POINTS_PER_PIXEL));
  }
}

import type { LocaleLike } from '../../lib/core/locale.js';
import { WCanvasPaintDevice } from '../../lib/paint/canvas-paint-device.js';
import { MAX_PIXELS, MAX_SIDE } from '../../lib/paint/limits.js';
import type { WPaintFunction } from '../../lib/paint/paint-device.js';
import { WPainter } from '../../lib/paint/painter.js';

interface Scene {
  width: number;
  height: number;
  paint: WPaintFunction;
  locale: LocaleLike;
}

const THEME_QUERIES = ['(prefers-color-scheme: dark)', '(forced-colors: active)', 'print'];

/** Keeps a canvas sharp and in the page's theme: it paints again when size, density, theme or fonts change. */
export class LiveCanvas {
  readonly #canvas: HTMLCanvasElement;
  readonly #stopped = new AbortController();
  readonly #resizes: ResizeObserver;
  readonly #mutations = new MutationObserver(() => this.#paint());
  #scene: Scene | undefined;
  #paintedRatio: number | undefined;

  constructor(canvas: HTMLCanvasElement) {
    this.#canvas = canvas;
    const { signal } = this.#stopped;
    const repaint = (): void => this.#paint();
    this.#resizes = new ResizeObserver(() => {
      if (this.#scene && this.#pixelRatio(this.#scene) !== this.#paintedRatio) repaint();
    });
    this.#resizes.observe(canvas);
    for (let parent = canvas.parentElement; parent; parent = parent.parentElement) {
      this.#mutations.observe(parent, { attributeFilter: ['class', 'data-theme'] });
    }
    for (const query of THEME_QUERIES) matchMedia(query).addEventListener('change', repaint, { signal });
    document.fonts.addEventListener('loadingdone', repaint, { signal });
    canvas.addEventListener('contextrestored', repaint, { signal });
    this.#watchDensity();
  }

  /** Paints a scene now, and whenever the page changes. */
  show(scene: Scene): void {
    this.#scene = scene;
    this.#paint();
  }

  /** Stops watching the page. */
  stop(): void {
    this.#stopped.abort();
    this.#resizes.disconnect();
    this.#mutations.disconnect();
  }

  /** A query can only ask for one density, so each change needs a new one. */
  #watchDensity(): void {
    const onChange = (): void => {
      this.#watchDensity();
      this.#paint();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', onChange, {
      once: true,
      signal: this.#stopped.signal,
    });
  }

  /** One pixel of the bitmap for each of the screen, as far as the limits allow. It is 0 while the canvas is hidden. */
  #pixelRatio({ width, height }: Scene): number {
    const wanted = (this.#canvas.clientWidth * devicePixelRatio) / width;
    return Math.min(wanted, MAX_SIDE / Math.max(width, height), 0.99 * Math.sqrt(MAX_PIXELS / (width * height)));
  }

  #paint(): void {
    const scene = this.#scene;
    if (!scene || this.#stopped.signal.aborted) return;
    const pixelRatio = (this.#paintedRatio = this.#pixelRatio(scene));
    if (pixelRatio === 0) return;
    const device = new WCanvasPaintDevice(this.#canvas, scene.width, scene.height, { pixelRatio });
    const painter = new WPainter(device, { locale: scene.locale });
    scene.paint(painter);
    painter.end();
    void device.imagesArrived().then((arrived) => {
      if (arrived && scene === this.#scene) this.#paint();
    });
  }
}

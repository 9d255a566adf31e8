import type { Locator, Page } from '@playwright/test';
import sharp from 'sharp';

/** Starts noting the scripts of a page. The result lists those so far that hold three.js. */
export function scriptsWithThree(page: Page) {
  const found: Promise<string[]>[] = [];
  page.on('response', (response) => {
    if (response.request().resourceType() !== 'script') return;
    // A page that was left takes the bodies of its responses along, so the file is fetched anew.
    found.push(
      page.request
        .get(response.url())
        .then(async (file) => ((await file.text()).includes('__THREE__') ? [response.url()] : []))
        .catch(() => []),
    );
  });
  return async () => (await Promise.all(found)).flat();
}

/** The pixels of an image, and ways to ask about them. */
export async function pixelsOf(png: Buffer) {
  const { data, info } = await sharp(png).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  const at = (x: number, y: number) => [
    ...data.subarray(4 * (Math.floor(y) * info.width + Math.floor(x))).subarray(0, 4),
  ];
  /** The count, the middle and the width of the pixels that pass a test. */
  const where = (passes: (red: number, green: number, blue: number, alpha: number) => boolean) => {
    let [count, sumX, sumY, left, right] = [0, 0, 0, Infinity, -Infinity];
    for (let byte = 0; byte < data.length; byte += 4) {
      if (!passes(data[byte], data[byte + 1], data[byte + 2], data[byte + 3])) continue;
      const x = (byte / 4) % info.width;
      [count, sumX, sumY] = [count + 1, sumX + x + 0.5, sumY + Math.floor(byte / 4 / info.width) + 0.5];
      [left, right] = [Math.min(left, x), Math.max(right, x)];
    }
    return { count, x: sumX / count, y: sumY / count, spread: right - left + 1 };
  };
  /** The opaque pixels of a colour such as `#ff0000`. */
  const colored = (hex: string) => {
    const [r, g, b] = Buffer.from(hex.slice(1), 'hex');
    return where(
      (red, green, blue, alpha) => alpha > 250 && Math.abs(red - r) + Math.abs(green - g) + Math.abs(blue - b) < 6,
    );
  };
  const { count: drawn, spread } = where((_red, _green, _blue, alpha) => alpha > 0);
  return { at, colored, drawn, spread, png };
}

/** What WebGL has drawn in a chart, without the frame behind it. */
export async function canvasOf(picture: Locator) {
  const url = await picture.locator('canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  return pixelsOf(Buffer.from(url.split(',')[1], 'base64'));
}

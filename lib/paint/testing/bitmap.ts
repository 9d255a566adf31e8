import sharp from 'sharp';

export interface Bitmap {
  width: number;
  height: number;
  /** Red, green, blue and alpha, row by row. */
  data: Uint8Array;
}

/** The pixels of an image file, on white. */
export async function readBitmap(file: Uint8Array): Promise<Bitmap> {
  const { data, info } = await sharp(file)
    .flatten({ background: '#ffffff' })
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data };
}

/** Red, green and blue of one pixel. */
export function colorAt({ width, data }: Bitmap, x: number, y: number) {
  return [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)];
}

/** The columns from the first to the last that is not white. */
export function inkSpan({ width, data }: Bitmap) {
  let [left, right] = [Infinity, -Infinity];
  for (let at = 0; at < data.length; at += 4) {
    if (data[at]! < 200) [left, right] = [Math.min(left, (at / 4) % width), Math.max(right, ((at / 4) % width) + 1)];
  }
  return { left, right };
}

const TOLERANCE = 16;

function strayPixels(a: Bitmap, b: Bitmap, reach: number) {
  const steps = Array.from({ length: 2 * reach + 1 }, (_, index) => index - reach);
  let count = 0;
  for (let y = reach; y < a.height - reach; y++) {
    for (let x = reach; x < a.width - reach; x++) {
      for (let channel = 0; channel < 3; channel++) {
        const at = 4 * (y * a.width + x) + channel;
        if (Math.abs(a.data[at]! - b.data[at]!) <= TOLERANCE) continue;
        const around = steps.flatMap((dy) => steps.map((dx) => b.data[at + 4 * (dy * a.width + dx)]!));
        // Renderers smooth edges differently, so on an edge any blend of the colours nearby will do.
        const slack = TOLERANCE + (Math.max(...around) - Math.min(...around)) / 3;
        if (a.data[at]! >= Math.min(...around) - slack && a.data[at]! <= Math.max(...around) + slack) continue;
        count++;
        break;
      }
    }
  }
  return count;
}

/** How many pixels of either bitmap have a colour that the other does not have within `reach` pixels of that place. */
export function differingPixels(a: Bitmap, b: Bitmap, reach = 1) {
  if (a.width !== b.width || a.height !== b.height) {
    throw new Error(`The sizes differ: ${a.width} × ${a.height} and ${b.width} × ${b.height}.`);
  }
  return Math.max(strayPixels(a, b, reach), strayPixels(b, a, reach));
}

import { promisify } from 'node:util';
import { crc32, deflate } from 'node:zlib';

const SIGNATURE = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);
const [BITS_PER_CHANNEL, RGBA] = [8, 6];

/** Rows of ordinary pictures go through one spare buffer, since fresh memory costs as much as compressing it. */
const MAX_SPARE_BYTES = 8 * 2 ** 20;
let spare: Buffer | undefined;

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length);
  bytes.write(type, 4, 'latin1');
  bytes.set(data, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), data.length + 8);
  return bytes;
}

/** RGBA pixels as a PNG file. Drawings compress well without row filters, and this is faster than a trip through sharp. */
export async function encodePng(
  pixels: Uint8Array | Uint8ClampedArray,
  width: number,
  height: number,
): Promise<Uint8Array<ArrayBuffer>> {
  const stride = 4 * width;
  const length = (stride + 1) * height;
  const rows = spare && spare.length >= length ? spare : Buffer.allocUnsafe(length);
  spare = undefined;
  for (let y = 0; y < height; y++) {
    rows[y * (stride + 1)] = 0;
    rows.set(pixels.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);
  }
  const compressed = await promisify(deflate)(rows.subarray(0, length), { level: 1, chunkSize: 2 ** 17 });
  if (rows.length <= MAX_SPARE_BYTES) spare = rows;

  const header = Buffer.alloc(13);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  header.set([BITS_PER_CHANNEL, RGBA], 8);
  return Buffer.concat([SIGNATURE, chunk('IHDR', header), chunk('IDAT', compressed), chunk('IEND', new Uint8Array())]);
}

import type { WSeriesData3D } from '../series/series-data.js';

/** "W3D1" as it is read from the first four bytes. */
const SIGNATURE = 0x31443357;
const ARRAY_TYPES = { Float64Array, Float32Array, Uint32Array };

type ArrayName = keyof typeof ARRAY_TYPES;
type Stored = InstanceType<(typeof ARRAY_TYPES)[ArrayName]>;

const aligned = (length: number): number => Math.ceil(length / 8) * 8;
const isStored = (value: unknown): value is Stored => ArrayBuffer.isView(value);

/** The data of a chart's series as bytes: a signature, the length of a JSON outline, that outline, and the raw arrays. */
export function encodeSeriesData(all: readonly WSeriesData3D[]): Uint8Array<ArrayBuffer> {
  const offsets = new Map<Stored, number>();
  let size = 0;
  const outline = JSON.stringify(all, (_, value: unknown) => {
    if (!isStored(value)) return value;
    if (!offsets.has(value)) {
      offsets.set(value, size);
      size += aligned(value.byteLength);
    }
    return { array: value[Symbol.toStringTag], offset: offsets.get(value), length: value.length };
  });
  const text = new TextEncoder().encode(outline);
  const start = aligned(8 + text.length);
  const bytes = new Uint8Array(start + size);
  new Uint32Array(bytes.buffer, 0, 2).set([SIGNATURE, text.length]);
  bytes.set(text, 8);
  for (const [array, offset] of offsets)
    bytes.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), start + offset);
  return bytes;
}

/** What `encodeSeriesData` wrote. The arrays are views of the buffer, not copies. */
export function decodeSeriesData(buffer: ArrayBuffer): WSeriesData3D[] {
  try {
    const [signature, length = 0] = new Uint32Array(buffer, 0, 2);
    if (signature !== SIGNATURE) throw new TypeError('The signature is missing.');
    const outline = new TextDecoder().decode(new Uint8Array(buffer, 8, length));
    const all: WSeriesData3D[] = JSON.parse(
      outline,
      (_, value: { array?: ArrayName; offset: number; length: number } | null) =>
        value?.array ? new ARRAY_TYPES[value.array](buffer, aligned(8 + length) + value.offset, value.length) : value,
    );
    if (!all.every(({ x, y, z }) => [x, y, z].every(({ values }) => isStored(values))))
      throw new TypeError('An axis has no values.');
    return all;
  } catch (cause) {
    throw new TypeError('These bytes are not the data of a 3D chart. Serve them with chartDataResource.', { cause });
  }
}

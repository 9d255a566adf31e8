/** Content that arrives in pieces. Text is sent as UTF-8. */
export type Chunks = AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>;

/** The pieces of a web stream. Leaving the loop early cancels the stream. Safari cannot iterate over one itself. */
export async function* chunksOf(stream: ReadableStream<Uint8Array> | null): AsyncGenerator<Uint8Array> {
  const reader = stream?.getReader();
  if (!reader) return;
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    // A stream that failed has already thrown from `read`.
    await reader.cancel().catch(() => undefined);
  }
}

/**
 * A stream that calls `open` at its first read and takes one piece for each read, so an unread one holds nothing.
 * `onUnread` is called instead when it is cancelled before that.
 */
export function lazyStream(open: () => Chunks, onUnread?: () => Promise<void>): ReadableStream<Uint8Array> {
  let iterator: AsyncIterator<Uint8Array | string> | Iterator<Uint8Array | string> | undefined;
  let cancelled = false;
  return new ReadableStream(
    {
      async pull(controller) {
        if (!iterator) {
          const chunks = open();
          iterator = Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
        }
        const { done, value } = await iterator.next();
        if (cancelled) return;
        if (done) controller.close();
        else controller.enqueue(typeof value === 'string' ? new TextEncoder().encode(value) : value);
      },
      async cancel() {
        cancelled = true;
        await (iterator ? iterator.return?.() : onUnread?.());
      },
    },
    { highWaterMark: 0 },
  );
}

/** All pieces in one array. */
export async function joinChunks(chunks: AsyncIterable<Uint8Array>): Promise<Uint8Array<ArrayBuffer>> {
  const pieces: Uint8Array[] = [];
  for await (const chunk of chunks) pieces.push(chunk);
  const bytes = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    bytes.set(piece, offset);
    offset += piece.length;
  }
  return bytes;
}

/** A version for these bytes: the first 96 bits of their SHA-256, in hexadecimal. */
export async function hashBytes(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes), 0, 12);
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

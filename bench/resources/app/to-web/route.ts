import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';

/** The usual way to send a file from a route handler. */
export function GET(): Response {
  const file = createReadStream(/* turbopackIgnore: true */ `${process.env.BENCH_FOLDER}/large`);
  // Node and the DOM each have their own type for a web stream.
  const body = Readable.toWeb(file) as ReadableStream;
  return new Response(body, { headers: { 'Content-Type': 'application/octet-stream' } });
}

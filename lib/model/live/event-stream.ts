import { WResourceError } from '../../resource/resource-error.js';
import type { WSourceChanges } from '../source/model-source.js';
import { HEARTBEAT_MILLISECONDS, MAX_TICKETS, type StreamEvent } from './protocol.js';

/** A browser then comes back with new tickets, so `authorize` is asked again at least this often. */
const LIFETIME_MILLISECONDS = 5 * 60_000;
/** Browsers past this many in one process poll. */
const MAX_STREAMS = 5000;
/** A client that has not taken this many events has stalled. */
const MAX_WAITING_EVENTS = 64;

let streams = 0;

/** Server-sent events with the versions of some tickets' rows. They carry no data, and each one says all there is. */
export async function eventStream(changes: WSourceChanges, tickets: string[], signal: AbortSignal): Promise<Response> {
  if (tickets.length === 0 || tickets.length > MAX_TICKETS) {
    throw new WResourceError(400, 'malformed', `A stream needs 1 to ${MAX_TICKETS} tickets.`);
  }
  if (streams >= MAX_STREAMS) throw new WResourceError(503, 'busy', 'This server has no room for another stream.');

  const versions: StreamEvent = tickets.map(() => null);
  const cleanUps: (() => void)[] = [];
  let output: ReadableStreamDefaultController<Uint8Array> | undefined;
  let isScheduled = false;

  function release(): void {
    output = undefined;
    for (const cleanUp of cleanUps.splice(0)) cleanUp();
  }
  function end(): void {
    output?.close();
    release();
  }
  function send(): void {
    isScheduled = false;
    if ((output?.desiredSize ?? 0) < -MAX_WAITING_EVENTS) end();
    output?.enqueue(new TextEncoder().encode(`data: ${JSON.stringify(versions)}\n\n`));
  }
  function changed(position: number, version: string): void {
    versions[position] = version;
    if (!isScheduled) queueMicrotask(send);
    isScheduled = true;
  }

  const body = new ReadableStream<Uint8Array>({ start: (controller) => void (output = controller), cancel: release });
  const stop = await changes.follow(tickets, changed, end);
  const heartbeat = setInterval(send, HEARTBEAT_MILLISECONDS);
  const lifetime = setTimeout(end, LIFETIME_MILLISECONDS);
  streams++;
  signal.addEventListener('abort', end);
  cleanUps.push(stop, () => {
    streams--;
    clearInterval(heartbeat);
    clearTimeout(lifetime);
    signal.removeEventListener('abort', end);
  });
  if (signal.aborted || !output) end();
  // Compression and nginx's buffer would each hold the events back. A connection that stayed open would bring the
  // browser back to a server that is waiting to stop.
  const headers = {
    'Content-Type': 'text/event-stream',
    'Cache-Control': 'no-store, no-transform',
    'X-Accel-Buffering': 'no',
    Connection: 'close',
  };
  return new Response(body, { headers });
}

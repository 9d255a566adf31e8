import { WResourceError } from '../../resource/resource-error.js';
import { askResource } from '../remote/http-source.js';
import type { WSourceState } from '../source/model-source.js';
import { HEARTBEAT_MILLISECONDS, MAX_TICKETS, type StreamEvent } from './protocol.js';

const POLL_MILLISECONDS = 2000;
/** A proxy that buffers responses never lets the first event through. */
const FIRST_EVENT_MILLISECONDS = 5000;
/** While streams keep failing, one is tried only in every so many rounds of polling. */
const ROUNDS_PER_STREAM = 10;
/** Views that mount together share the first connection. */
const GATHER_MILLISECONDS = 20;

type Listener = (version: string) => void;

/** By the resource's URL. */
const listeners = new Map<string, Set<Listener>>();
let session: AbortController | undefined;

function tell(url: string, version: string): void {
  for (const listener of listeners.get(url) ?? []) listener(version);
}

/** Waits between once and one and a half times this long, so that the browsers of a lost server do not return as one. */
function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds * (1 + Math.random() / 2)));
}

/** Asks a resource for its version, and gives its ticket. */
async function poll(url: string, signal: AbortSignal): Promise<string | undefined> {
  try {
    const { version, ticket } = await askResource<WSourceState>(url, { live: true }, { signal });
    tell(url, version);
    return ticket;
  } catch (error) {
    // The visitor may no longer read these rows. Reading them again shows why.
    if (WResourceError.is(error) && [401, 403, 404].includes(error.status)) tell(url, '');
    return undefined;
  }
}

/** Resolves when the stream has ended, with whether it ever spoke. Meanwhile it polls what the stream does not serve. */
function stream(urls: string[], tickets: [url: string, ticket: string][], signal: AbortSignal): Promise<boolean> {
  const [[carrier = ''] = []] = tickets;
  const query = new URLSearchParams([['events', ''], ...tickets.map(([, ticket]) => ['ticket', ticket])]);
  const source = new EventSource(`${carrier}${carrier.includes('?') ? '&' : '?'}${query}`);
  const unserved = new Set(urls);
  return new Promise((resolve) => {
    let hasSpoken = false;
    let silence = setTimeout(end, FIRST_EVENT_MILLISECONDS);
    const polls = setInterval(() => unserved.forEach((url) => void poll(url, signal)), POLL_MILLISECONDS);
    function end(): void {
      source.close();
      clearTimeout(silence);
      clearInterval(polls);
      signal.removeEventListener('abort', end);
      resolve(hasSpoken);
    }
    signal.addEventListener('abort', end);
    // The browser would reconnect by itself, but with tickets that have expired.
    source.onerror = end;
    source.onmessage = ({ data }) => {
      hasSpoken = true;
      clearTimeout(silence);
      silence = setTimeout(end, 2.5 * HEARTBEAT_MILLISECONDS);
      const versions: StreamEvent = JSON.parse(data);
      tickets.forEach(([url], position) => {
        const version = versions[position];
        if (version == null) return;
        unserved.delete(url);
        tell(url, version);
      });
    };
  });
}

async function keepConnected(signal: AbortSignal): Promise<void> {
  await pause(GATHER_MILLISECONDS);
  const urls = [...listeners.keys()];
  let failures = 0;
  while (!signal.aborted) {
    const answers = await Promise.all(
      urls.map(async (url): Promise<[string, string]> => [url, (await poll(url, signal)) ?? '']),
    );
    const tickets = answers.filter(([, ticket]) => ticket).slice(0, MAX_TICKETS);
    if (tickets.length > 0 && !signal.aborted) {
      const isWorthTrying = failures < 3 || failures % ROUNDS_PER_STREAM === 0;
      failures = isWorthTrying && (await stream(urls, tickets, signal)) ? 0 : failures + 1;
    }
    await pause(tickets.length > 0 && failures === 0 ? POLL_MILLISECONDS / 4 : POLL_MILLISECONDS);
  }
}

/** A hidden tab lets go, since HTTP/1.1 gives all tabs of a site six connections together. */
function reconnect(): void {
  session?.abort();
  session = listeners.size > 0 && !document.hidden ? new AbortController() : undefined;
  if (session) void keepConnected(session.signal);
  const method = listeners.size > 0 ? 'addEventListener' : 'removeEventListener';
  document[method]('visibilitychange', reconnect);
  window[method]('online', reconnect);
}

/** Gives the version of a resource's rows whenever it is heard, new or not, until the result is called. */
export function listenTo(url: string, listener: Listener): () => void {
  const set = listeners.get(url) ?? new Set();
  listeners.set(url, set.add(listener));
  if (set.size === 1) reconnect();
  return () => {
    if (!set.delete(listener) || set.size > 0) return;
    listeners.delete(url);
    reconnect();
  };
}

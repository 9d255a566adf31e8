import { WResourceError } from './resource-error.js';
import type { WResource } from './resource.js';

const MAX_WAITING = 100;

/** The requests that wait for each held lock. The key is the path, where there is one, as a factory makes many resources for it. */
const queues = new Map<string | WResource, Set<() => void>>();

function waitForTurn(queue: Set<() => void>, signal: AbortSignal): Promise<void> {
  if (queue.size >= MAX_WAITING) {
    const message = `${MAX_WAITING} requests already wait for this resource's lock. Try again later.`;
    throw new WResourceError(503, 'busy', message, { headers: { 'Retry-After': '1' } });
  }
  return new Promise((resolve, reject) => {
    const leave = (): void => {
      queue.delete(enter);
      reject(signal.reason);
    };
    const enter = (): void => {
      queue.delete(enter);
      signal.removeEventListener('abort', leave);
      resolve();
    };
    queue.add(enter);
    signal.addEventListener('abort', leave, { once: true });
  });
}

/** Waits for the resource's lock, in order of arrival, and gives the function that releases it. */
export async function takeUpdateLock(resource: WResource, signal: AbortSignal): Promise<() => void> {
  signal.throwIfAborted();
  const key = resource.internalPath() || resource;
  const queue = queues.get(key);
  if (queue) await waitForTurn(queue, signal);
  else queues.set(key, new Set());
  return () => {
    const [next] = queues.get(key) ?? [];
    if (next) next();
    else queues.delete(key);
  };
}

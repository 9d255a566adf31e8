/** A browser keeps some 16 WebGL contexts for a page, and a phone 8. Past that it takes the oldest away. */
const MAX_CONTEXTS = 8;

/** Everyone who has a slot, then everyone who waits for one. */
const queue: (() => void)[] = [];

/** Calls `start` as soon as there is room for another context. It returns the way to give up the slot, or the wait. */
export function whenContextIsFree(start: () => void): () => void {
  if (queue.push(start) <= MAX_CONTEXTS) start();
  return () => {
    const position = queue.indexOf(start);
    queue.splice(position, 1);
    if (position < MAX_CONTEXTS) queue[MAX_CONTEXTS - 1]?.();
  };
}

import { WResourceError } from '../../resource/resource-error.js';
import { finish, finishInTurns, type Work } from '../query/work.js';

/** Up to this many rows are sorted at once, in a few milliseconds. More take turns with other requests. */
const MAX_ROWS_AT_ONCE = 50_000;
const MAX_ORDERS = 2000;
const MAX_WAITING = 16;

class ModelChanged extends Error {}

/**
 * The row orders that queries gave, most recently used last, within a bound. Large ones are made one at a time, so
 * that memory stays bounded however many visitors sort at once.
 */
export class RowOrders {
  readonly #maxRows: number;
  readonly #orders = new Map<string, Uint32Array>();
  #rowsHeld = 0;
  #generation = 0;
  #queue: Promise<unknown> = Promise.resolve();
  #waiting = 0;

  constructor(maxRows: number) {
    this.#maxRows = maxRows;
  }

  /** Goes up with each `clear`. */
  get generation(): number {
    return this.#generation;
  }

  clear(): void {
    this.#generation++;
    this.#orders.clear();
    this.#rowsHeld = 0;
  }

  /** The order with this key, made at once if it is not there. */
  get(key: string, make: () => Work<Uint32Array>): Uint32Array {
    return this.#keep(key, this.#orders.get(key) ?? finish(make()));
  }

  /** Makes a large order ahead of `get`, without holding up the process. If the model changes meanwhile, `get` must. */
  async prepare(key: string, rowCount: number, make: () => Work<Uint32Array>, signal?: AbortSignal): Promise<void> {
    if (rowCount <= MAX_ROWS_AT_ONCE || this.#orders.has(key)) return;
    if (this.#waiting >= MAX_WAITING) {
      throw new WResourceError(503, 'busy', 'Too many large sorts are waiting.', { headers: { 'Retry-After': '5' } });
    }
    this.#waiting++;
    const turn = this.#queue.then(async () => {
      signal?.throwIfAborted();
      if (this.#orders.has(key)) return;
      const generation = this.#generation;
      const order = await finishInTurns(make(), () => {
        signal?.throwIfAborted();
        if (generation !== this.#generation) throw new ModelChanged();
      });
      if (generation === this.#generation) this.#keep(key, order);
    });
    this.#queue = turn.catch(() => undefined).then(() => this.#waiting--);
    await turn.catch((error: unknown) => {
      if (!(error instanceof ModelChanged)) throw error;
    });
  }

  #keep(key: string, order: Uint32Array): Uint32Array {
    if (!this.#orders.delete(key)) this.#rowsHeld += order.length;
    this.#orders.set(key, order);
    for (const [oldKey, old] of this.#orders) {
      if (oldKey === key || (this.#rowsHeld <= this.#maxRows && this.#orders.size <= MAX_ORDERS)) break;
      this.#orders.delete(oldKey);
      this.#rowsHeld -= old.length;
    }
    return order;
  }
}

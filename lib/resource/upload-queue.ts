import { Signal } from '../core/signal.js';
import { WString } from '../core/string.js';
import { WResourceError } from './resource-error.js';

/** Browsers open six connections to a host, and the page needs some too. */
const MAX_PARALLEL = 3;

/** One file on its way from the browser. */
export interface UploadEntry {
  readonly id: number;
  readonly file: File;
  readonly state: 'waiting' | 'sending' | 'uploaded' | 'failed' | 'cancelled';
  /** The part that has been sent, from 0 to 1. */
  readonly progress: number;
  readonly error?: WResourceError;
  /** What the server answered. */
  readonly result?: unknown;
}

/** Sends one file. It rejects with a `WResourceError` when the server refuses. */
export type SendFile = (file: File, signal: AbortSignal, onProgress: (progress: number) => void) => Promise<unknown>;

/** Whether an entry is still waiting or being sent. */
export function isActive({ state }: UploadEntry): boolean {
  return state === 'waiting' || state === 'sending';
}

/** Whether sending the same file again could go better. */
export function canRetry({ state, error }: UploadEntry): boolean {
  return state === 'cancelled' || (state === 'failed' && error?.status !== 413 && error?.status !== 415);
}

/** The files of an upload widget: each has a request of its own, so that it can be cancelled and retried alone. */
export class UploadQueue {
  /** Emitted whenever `entries` gives something new. */
  readonly changed = new Signal();
  /** Emitted when an entry has been uploaded, has failed or was cancelled. */
  readonly settled = new Signal<[entry: UploadEntry]>();
  readonly #running = new Map<number, AbortController>();
  #entries: readonly UploadEntry[] = [];
  #lastId = 0;
  #send: SendFile | undefined;

  /** The entries in order of arrival. The array is replaced, never changed. */
  entries(): readonly UploadEntry[] {
    return this.#entries;
  }

  /** Sets how files are sent from now on. */
  setSender(send: SendFile): void {
    this.#send = send;
    this.#startWaiting();
  }

  /** Adds a file. With a `refusal` it is listed as failed and never sent. */
  add(file: File, refusal?: WResourceError): void {
    const id = ++this.#lastId;
    this.#entries = [...this.#entries, { id, file, state: 'waiting', progress: 0 }];
    this.#update(id, refusal ? { state: 'failed', error: refusal } : {});
  }

  /** Stops an entry that is waiting or being sent. */
  cancel(id: number): void {
    if (!this.#entries.some((entry) => entry.id === id && isActive(entry))) return;
    this.#running.get(id)?.abort();
    this.#update(id, { state: 'cancelled' });
  }

  /** Stops all entries. The last goes first, so that none starts in a place that has come free. */
  cancelAll(): void {
    for (const { id } of this.#entries.toReversed()) this.cancel(id);
  }

  /** Sends a failed or cancelled entry again, from the start. */
  retry(id: number): void {
    if (!this.#entries.some((entry) => entry.id === id && canRetry(entry))) return;
    this.#update(id, { state: 'waiting', progress: 0, error: undefined });
  }

  /** Takes an entry off the list, and stops it if need be. */
  remove(id: number): void {
    this.cancel(id);
    this.#entries = this.#entries.filter((entry) => entry.id !== id);
    this.changed.emit();
  }

  #update(id: number, change: Partial<UploadEntry>): void {
    this.#entries = this.#entries.map((entry) => (entry.id === id ? { ...entry, ...change } : entry));
    const settled = this.#entries.find((entry) => entry.id === id && !isActive(entry));
    if (settled) this.#running.delete(id);
    this.#startWaiting();
    this.changed.emit();
    if (settled) this.settled.emit(settled);
  }

  #startWaiting(): void {
    const next = this.#entries.find(({ state }) => state === 'waiting');
    if (!next || !this.#send || this.#running.size >= MAX_PARALLEL) return;
    const controller = new AbortController();
    const report = (change: Partial<UploadEntry>): void => {
      if (this.#running.get(next.id) === controller) this.#update(next.id, change);
    };
    this.#running.set(next.id, controller);
    this.#send(next.file, controller.signal, (progress) => report({ progress })).then(
      (result) => report({ state: 'uploaded', progress: 1, result }),
      (cause: unknown) => report({ state: 'failed', error: WResourceError.is(cause) ? cause : offlineError(cause) }),
    );
    report({ state: 'sending' });
  }
}

function offlineError(cause: unknown): WResourceError {
  return new WResourceError(0, 'offline', 'The request got no answer.', {
    text: WString.tr('Weft.WResource.Offline'),
    cause,
  });
}

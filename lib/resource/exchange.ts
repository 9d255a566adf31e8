/** One request from its arrival to the last byte of its response. However it ends, its clean-up runs once. */
export class Exchange {
  /** Called once if the client leaves early. */
  onAbort: (() => void) | undefined;
  /** How long the client may take over one piece of the response, in milliseconds. */
  patience: number | undefined;
  readonly #controller = new AbortController();
  readonly #cleanUps: (() => unknown)[] = [];
  readonly #request: Request;
  #ended: Promise<void> | undefined;

  constructor(request: Request) {
    this.#request = request;
    if (request.signal.aborted) this.#abort();
    else request.signal.addEventListener('abort', this.#abort);
  }

  /** Aborts when the client leaves early. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Adds something to do at the end. The last one added runs first. */
  defer(cleanUp: () => unknown): void {
    this.#cleanUps.unshift(cleanUp);
  }

  /** Runs the clean-up. A part that fails is logged, since the response is already decided. */
  end(): Promise<void> {
    this.#request.signal.removeEventListener('abort', this.#abort);
    this.#ended ??= (async () => {
      for (const cleanUp of this.#cleanUps) await logFailure(cleanUp);
    })();
    return this.#ended;
  }

  /** Drops a body that will not be sent, so that its source can let go. */
  drop(body: ReadableStream | null): void {
    if (body) void logFailure(() => body.cancel());
  }

  /** The body to send. It ends the exchange, and fails rather than end with another size than `length`. */
  send(body: ReadableStream<Uint8Array>, length: number | undefined): ReadableStream<Uint8Array> {
    const reader = body.getReader();
    let sent = 0;
    let stopped = false;
    let timer: ReturnType<typeof setTimeout> | undefined;

    const stop = async (): Promise<void> => {
      if (stopped) return;
      stopped = true;
      clearTimeout(timer);
      // Not awaited: a producer that waits for something else would hold up the clean-up.
      reader.cancel().catch(() => undefined);
      await this.end();
    };
    const awaitClient = (): void => {
      if (this.patience !== undefined) timer = setTimeout(this.#abort, this.patience).unref();
    };

    return new ReadableStream(
      {
        start: (controller) => {
          // Next neither reads nor cancels the body of a request whose client has already left.
          const onAbort = (): void => {
            controller.error(this.signal.reason);
            void stop();
          };
          if (this.signal.aborted) return onAbort();
          this.signal.addEventListener('abort', onAbort);
          awaitClient();
        },
        pull: async (controller) => {
          clearTimeout(timer);
          try {
            const next = await reader.read();
            sent += next.value?.length ?? 0;
            // A client takes the last declared byte for success, so the source must have ended before it is sent.
            const done = next.done || (sent === length && (await isAtEnd(reader)));
            if (stopped) return;
            if (length !== undefined && (done ? sent !== length : sent >= length)) {
              throw new Error(`The resource declared ${length} bytes but gave ${done ? sent : 'more'}.`);
            }
            if (done) await stop();
            else awaitClient();
            if (next.value) controller.enqueue(next.value);
            if (done) controller.close();
          } catch (error) {
            await stop();
            throw error;
          }
        },
        cancel: () => {
          if (!stopped) this.#abort();
          return this.end();
        },
      },
      { highWaterMark: 0 },
    );
  }

  readonly #abort = (): void => {
    if (this.signal.aborted) return;
    this.#controller.abort();
    void logFailure(() => this.onAbort?.());
  };
}

async function isAtEnd(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<boolean> {
  for (;;) {
    const { done, value } = await reader.read();
    if (done || value.length > 0) return done;
  }
}

async function logFailure(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    console.error('A resource failed to clean up after a request.', error);
  }
}

/** A list of listeners that are called, in the order they connected, each time something happens. */
export class Signal<Args extends unknown[] = []> {
  #slots: { listener: (...args: Args) => void; connected: boolean }[] = [];

  /** Adds a listener, and returns the function that removes it again. */
  connect(listener: (...args: Args) => void): () => void {
    const slot = { listener, connected: true };
    this.#slots = [...this.#slots, slot];
    return () => {
      slot.connected = false;
      this.#slots = this.#slots.filter((other) => other !== slot);
    };
  }

  /** Whether anything listens. */
  isConnected(): boolean {
    return this.#slots.length > 0;
  }

  /**
   * Calls the listeners. One that connects meanwhile waits for the next time; one that disconnects is not called.
   * A listener that throws does not keep the others from hearing: the first error is thrown after the last listener.
   */
  emit(...args: Args): void {
    let failure: { error: unknown } | undefined;
    for (const slot of this.#slots) {
      try {
        if (slot.connected) slot.listener(...args);
      } catch (error) {
        failure ??= { error };
      }
    }
    if (failure) throw failure.error;
  }
}

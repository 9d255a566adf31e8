import type { AnyKysely } from '../database/connection.js';
import { PostgresListener } from './postgres-listener.js';
import { readVersions, type Channel } from './versions.js';

const POLL_MILLISECONDS = 500;
/** Changes within this time are told as one. */
const GATHER_MILLISECONDS = 25;

/** One stream's interest in one channel. */
export interface Follower extends Channel {
  /** Gets the present version soon after the start, and then each new one. */
  changed(version: string): void;
  /** Called when the feed can no longer tell. */
  end(): void;
}

/**
 * Tells a process's streams of changes. A notification only says when to look: the versions come from the database, so
 * one that is lost or repeated does no harm. Nothing runs while nobody follows.
 */
export class ChangeFeed {
  readonly #kysely: AnyKysely;
  readonly #listenUrl: string | undefined;
  /** With the version that each was last told. */
  readonly #followers = new Map<Follower, string | undefined>();
  readonly #due = new Set<Follower>();
  #listener: PostgresListener | undefined;
  #poll: NodeJS.Timeout | undefined;
  #isLooking = false;
  #isShuttingDown = false;

  constructor(kysely: AnyKysely, listenUrl: string | undefined) {
    this.#kysely = kysely;
    this.#listenUrl = listenUrl;
  }

  /** Whether changes arrive by LISTEN. If not, the feed polls. */
  get isListening(): boolean {
    return this.#listener?.isListening ?? false;
  }

  /** Follows a channel until the result is called. */
  follow(follower: Follower): () => void {
    if (this.#isShuttingDown) {
      follower.end();
      return () => undefined;
    }
    if (this.#followers.size === 0) this.#start();
    this.#followers.set(follower, undefined);
    this.#due.add(follower);
    this.#schedule();
    return () => {
      this.#due.delete(follower);
      if (this.#followers.delete(follower) && this.#followers.size === 0) this.#stop();
    };
  }

  /** Has a look at those whom a change in this channel concerns, or at all. */
  wake(channel?: Channel): void {
    const concerns = ({ topic, audience }: Channel): boolean =>
      !channel || (topic === channel.topic && (!audience || !channel.audience || audience === channel.audience));
    for (const follower of this.#followers.keys()) if (concerns(follower)) this.#due.add(follower);
    this.#schedule();
  }

  /** Ends every stream. Browsers then connect again, wherever they can. */
  readonly endAll = (): void => {
    for (const follower of [...this.#followers.keys()]) follower.end();
  };

  readonly #shutDown = (): void => {
    this.#isShuttingDown = true;
    this.endAll();
  };

  #start(): void {
    if (this.#listenUrl)
      this.#listener = new PostgresListener(this.#kysely, this.#listenUrl, (channel) => this.wake(channel));
    this.#poll = setInterval(() => this.isListening || this.wake(), POLL_MILLISECONDS).unref();
    // A server that shuts down gracefully waits for open responses. Being the only listener would keep a process alive.
    for (const signal of ['SIGTERM', 'SIGINT'])
      if (process.listenerCount(signal) > 0) process.once(signal, this.#shutDown);
  }

  #stop(): void {
    clearInterval(this.#poll);
    this.#listener?.stop();
    this.#listener = undefined;
    for (const signal of ['SIGTERM', 'SIGINT']) process.off(signal, this.#shutDown);
  }

  #schedule(): void {
    if (this.#isLooking || this.#due.size === 0) return;
    this.#isLooking = true;
    setTimeout(async () => {
      await this.#look().catch(this.endAll);
      this.#isLooking = false;
      this.#schedule();
    }, GATHER_MILLISECONDS);
  }

  async #look(): Promise<void> {
    const due = [...this.#due];
    this.#due.clear();
    for (const topic of new Set(due.map((follower) => follower.topic))) {
      const followers = due.filter((follower) => follower.topic === topic);
      const versions = await readVersions(this.#kysely, topic, [...new Set(followers.map(({ audience }) => audience))]);
      for (const follower of followers) {
        const version = versions.get(follower.audience) ?? '';
        if (!this.#followers.has(follower) || this.#followers.get(follower) === version) continue;
        this.#followers.set(follower, version);
        follower.changed(version);
      }
    }
  }
}

import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import type { AnyKysely } from '../database/connection.js';
import { CONNECT_MILLISECONDS, loadPg } from '../database/postgres.js';
import { NOTIFICATIONS, type Channel } from './versions.js';

const PROBE_MILLISECONDS = 15_000;
const RECONNECT_MILLISECONDS = 2000;

function channelIn(payload: string): Channel | undefined {
  try {
    const { topic, audience } = JSON.parse(payload);
    return typeof topic === 'string' && typeof audience === 'string' ? { topic, audience } : undefined;
  } catch {
    // Another instance's probe.
    return undefined;
  }
}

/**
 * Keeps one connection that listens. A pooler accepts LISTEN and then delivers nothing, and a dead connection is as
 * silent, so it counts as listening only while it hears the probes that it sends through the pool.
 */
export class PostgresListener {
  isListening = false;
  readonly #kysely: AnyKysely;
  readonly #url: string;
  readonly #wake: (channel?: Channel) => void;
  #hangUp: (() => void) | undefined;
  #timer: NodeJS.Timeout | undefined;
  #isStopped = false;

  /** `wake` gets no channel when any may have changed unheard. */
  constructor(kysely: AnyKysely, url: string, wake: (channel?: Channel) => void) {
    this.#kysely = kysely;
    this.#url = url;
    this.#wake = wake;
    void this.#keepListening();
  }

  stop(): void {
    this.#isStopped = true;
    clearTimeout(this.#timer);
    this.#hangUp?.();
  }

  async #keepListening(): Promise<void> {
    // Whatever the failure, the feed polls meanwhile, and reports a database that is down.
    await this.#listen().catch(() => undefined);
    this.isListening = false;
    if (!this.#isStopped) this.#timer = setTimeout(() => void this.#keepListening(), RECONNECT_MILLISECONDS).unref();
  }

  /** Settles when the connection is of no more use. */
  async #listen(): Promise<void> {
    const { Client } = await loadPg();
    if (this.#isStopped) return;
    const client = new Client({
      connectionString: this.#url,
      connectionTimeoutMillis: CONNECT_MILLISECONDS,
      application_name: 'weft listener',
    });
    let unheard: string | undefined;
    let probes: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve, reject) => {
      const probe = (): void => {
        if (unheard) return resolve();
        unheard = randomUUID();
        sql`select pg_notify(${NOTIFICATIONS}, ${unheard})`.execute(this.#kysely).catch(reject);
      };
      this.#hangUp = resolve;
      client.on('error', reject).on('end', resolve);
      client.on('notification', ({ payload = '' }) => {
        const channel = channelIn(payload);
        if (channel) this.#wake(channel);
        if (payload !== unheard) return;
        unheard = undefined;
        if (!this.isListening) this.#wake();
        this.isListening = true;
      });
      probes = setInterval(probe, PROBE_MILLISECONDS).unref();
      client
        .connect()
        .then(() => client.query(`listen ${NOTIFICATIONS}`))
        .then(probe, reject);
    }).finally(() => {
      clearInterval(probes);
      client.end().catch(() => undefined);
    });
  }
}

import { PostgresDialect, type Dialect } from 'kysely';
import { missingDriverError } from './errors.js';

/** How long a request waits for a connection before it gets a 503. */
export const CONNECT_MILLISECONDS = 3000;
const QUERY_MILLISECONDS = 30_000;

/** The optional driver. */
export async function loadPg(): Promise<Pick<typeof import('pg'), 'Client' | 'Pool'>> {
  try {
    return (await import(/* turbopackOptional: true */ 'pg')).default;
  } catch (cause) {
    throw missingDriverError('pg', cause);
  }
}

/** A pool that outlives a restart of the database. Nothing is opened before the first query. */
export function postgresDialect(url: string, poolSize: number): Dialect {
  return new PostgresDialect({
    async pool() {
      const pool = new (await loadPg()).Pool({
        connectionString: url,
        max: poolSize,
        connectionTimeoutMillis: CONNECT_MILLISECONDS,
        query_timeout: QUERY_MILLISECONDS,
        keepAlive: true,
        allowExitOnIdle: true,
      });
      // An error event that nobody hears ends the process. The query that it concerns fails by itself.
      pool.on('error', () => undefined);
      pool.on('connect', (client) => client.on('error', () => undefined));
      return pool;
    },
  });
}

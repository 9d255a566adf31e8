import { createHash } from 'node:crypto';
import { sql, type RawBuilder } from 'kysely';
import type { DatabaseEngine } from '../database/connection.js';

/** The values that some columns have in all of a visitor's rows, such as `{ owner: user.id }`. Empty means all rows. */
export type WRowScope = Readonly<Record<string, string | number | bigint>>;

/** The changes to one table that one audience hears of. */
export interface Channel {
  topic: string;
  /** A hash of the scope's first column and value, which may be a secret. Empty for all rows. */
  audience: string;
}

/** A Kysely instance or a transaction, whose tables may be a type parameter. */
type Executor = Parameters<RawBuilder<unknown>['execute']>[0];

/** The name that PostgreSQL's notifications go under. */
export const NOTIFICATIONS = 'weft_changes';
const AUDIENCES_IN_A_QUERY = 500;

/** The channel of these rows. It throws on a scope with a hole in it, which must never stand for all rows. */
export function channelOf(topic: string, scope: WRowScope): Channel {
  const entries = Object.entries(scope);
  for (const [column, value] of entries) {
    if (['string', 'number', 'bigint'].includes(typeof value)) continue;
    throw new TypeError(`The scope of "${topic}" has ${String(value)} for "${column}". Give text or a number.`);
  }
  const first = entries[0]?.join('=');
  return { topic, audience: first ? createHash('sha256').update(first).digest('base64url').slice(0, 22) : '' };
}

/**
 * Moves a channel's version on, and locks it until the transaction ends. A version is at least the time, so that one
 * that was cleared out for its age does not come again.
 */
export async function raiseVersion(transaction: Executor, engine: DatabaseEngine, channel: Channel): Promise<void> {
  const larger = sql.raw(engine === 'sqlite' ? 'max' : 'greatest');
  await sql`insert into weft_changes values (${channel.topic}, ${channel.audience}, ${Date.now()})
    on conflict (topic, audience) do update set version = ${larger}(weft_changes.version + 1, excluded.version)`.execute(
    transaction,
  );
  if (engine === 'postgres')
    await sql`select pg_notify(${NOTIFICATIONS}, ${JSON.stringify(channel)})`.execute(transaction);
}

/** The version that each audience sees. A scope sees its own changes and those to all rows; no scope sees every change. */
export async function readVersions(
  kysely: Executor,
  topic: string,
  audiences: readonly string[],
): Promise<Map<string, string>> {
  const versions = new Map<string, string>();
  if (audiences.includes('')) {
    const { rows } = await sql<{ version: string | null }>`select cast(sum(version) as text) as version
      from weft_changes where topic = ${topic}`.execute(kysely);
    versions.set('', rows[0]?.version ?? '0');
  }
  const scoped = audiences.filter(Boolean);
  for (let start = 0; start < scoped.length; start += AUDIENCES_IN_A_QUERY) {
    const batch = scoped.slice(start, start + AUDIENCES_IN_A_QUERY);
    const { rows } = await sql<{ audience: string; version: string }>`select audience, cast(version as text) as version
      from weft_changes where topic = ${topic} and audience in ('', ${sql.join(batch)})`.execute(kysely);
    const stored = new Map(rows.map(({ audience, version }) => [audience, version]));
    for (const audience of batch) versions.set(audience, `${stored.get('') ?? 0}.${stored.get(audience) ?? 0}`);
  }
  return versions;
}

/** The version of one channel. */
export async function readVersion(kysely: Executor, { topic, audience }: Channel): Promise<string> {
  return (await readVersions(kysely, topic, [audience])).get(audience) ?? '0';
}

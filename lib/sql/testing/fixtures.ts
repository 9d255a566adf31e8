import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import type { WModelEdit } from '../../model/index.js';
import type { SourceFixture } from '../../model/testing/source-contract.js';
import { WQueryModel, type WDatabase, type WQueryModelOptions } from '../index.js';
import { toStored } from '../query/stored-values.js';

export type Options = Omit<WQueryModelOptions<Record<string, Record<string, unknown>>>, 'table'>;

/** Makes a table with a name of its own and an `id` that is never used again. */
export async function createTable(database: WDatabase, definition: string) {
  const table = `t_${randomUUID().slice(0, 8)}`;
  const id = database.engine === 'sqlite' ? 'integer primary key autoincrement' : 'serial primary key';
  await run(database, `create table ${table} (id ${id}, ${definition})`);
  return table;
}

export const run = async (database: WDatabase, text: string) =>
  (await database.run((kysely) => sql.raw<Record<string, unknown>>(text).execute(kysely))).rows;

/** A new table with these rows, and a model over it that may insert and delete. */
export async function createModel(database: WDatabase, definition: string, rows: object[], options: Options) {
  const table = await createTable(database, definition);
  if (rows.length > 0) await database.run((kysely) => kysely.insertInto(table).values(rows).execute());
  const model = new WQueryModel(database, { table, allowInsert: true, allowDelete: true, ...options });
  return {
    table,
    model,
    edit: (edits: WModelEdit[], context = {}, key: string = randomUUID()) => model.edit({ key, edits }, context),
    cells: async (query = {}, context = {}) =>
      (await model.window({ offset: 0, limit: 1000, ...query }, context)).rows.map(({ cells }) => cells),
  };
}

/** The source that the contract suite asks for. */
export async function fromFixture(database: WDatabase, { columns, rows }: SourceFixture) {
  const isSqlite = database.engine === 'sqlite';
  const types = {
    text: 'text',
    number: 'numeric',
    boolean: 'boolean',
    date: 'date',
    time: 'time',
    dateTime: isSqlite ? 'text' : 'timestamptz',
  };
  const stored = rows.map(({ cells, parent }) => ({
    up: parent === undefined ? null : parent + 1,
    ...Object.fromEntries(
      columns.map((described, number) => [
        described.id,
        toStored(
          cells[number],
          { described, field: described.id, decimal: false, nativeOrder: false },
          database.engine,
        ),
      ]),
    ),
  }));
  const definition = ['up integer', ...columns.map(({ id, type }) => `"${id}" ${types[type]}`)].join();
  const parent = rows.some((row) => row.parent !== undefined) ? 'up' : undefined;
  return (await createModel(database, definition, stored, { columns, parent })).model;
}

export const update = (id: string | number, column: string, value: unknown, expected?: unknown): WModelEdit => ({
  type: 'update',
  id: String(id),
  column,
  value,
  expected,
});

/** The context of a visitor whose name is in a header, and the scope that reads it. */
export const as = (name: string) => ({ request: new Request('http://app.test', { headers: { user: name } }) });
export const byOwner: Options['scope'] = ({ request }) => {
  const owner = request?.headers.get('user');
  return owner ? { owner } : undefined;
};

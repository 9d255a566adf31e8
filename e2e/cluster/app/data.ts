import { sql } from 'kysely';
import { WModelResource } from 'next-weft/model';
import { WMemoryResource, WResource, WUrlSigner } from 'next-weft/resource';
import { WDatabase, WQueryModel, type WMigration } from 'next-weft/sql';

const createTables: WMigration = async (transaction, engine) => {
  const id = engine === 'sqlite' ? 'id integer primary key autoincrement' : 'id serial primary key';
  for (const statement of [
    `create table items (${id}, name text, amount integer)`,
    `create table log (${id}, entry text)`,
    `insert into items (name, amount) with recursive s (n) as (select 1 union all select n + 1 from s where n < 30) select 'item ' || n, 0 from s`,
  ]) {
    await sql.raw(statement).execute(transaction);
  }
};

export const database = new WDatabase({
  migrations: { cluster: [createTables] },
  listenUrl: process.env.NO_LISTEN ? false : undefined,
});

export const items = new WModelResource(
  new WQueryModel(database, {
    table: 'items',
    columns: [
      { id: 'name', editable: true },
      { id: 'amount', type: 'number', editable: true },
    ],
    allowDelete: true,
  }),
  { internalPath: '/api/items', authorize: () => true },
);

export const log = new WModelResource(
  new WQueryModel(database, { table: 'log', columns: [{ id: 'entry', editable: true }], allowInsert: true }),
  { internalPath: '/api/log', authorize: () => true },
);

/** The benchmark makes this table. */
export const readings = new WModelResource(
  new WQueryModel(database, {
    table: 'readings',
    columns: ['name', { id: 'amount', type: 'number' }, { id: 'day', type: 'date' }],
  }),
  { internalPath: '/api/readings' },
);

class Report extends WResource {
  async handleRequest() {
    return Response.json(
      await database.run((kysely) => kysely.selectFrom('items').select('name').where('id', '=', 30).execute()),
    );
  }
}
export const report = new Report({ internalPath: '/api/report', versionStore: database.versionStore('items') });

export const note = new WMemoryResource('text/plain', 'signed', {
  internalPath: '/api/private',
  signer: new WUrlSigner({ secret: process.env.URL_SECRET }),
});

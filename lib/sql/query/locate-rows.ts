import { sql } from 'kysely';
import type { RowId } from '../../model/items/roles.js';
import type { WModelQuery } from '../../model/query/query.js';
import type { WRowPosition } from '../../model/source/model-source.js';
import type { AnyKysely } from '../database/connection.js';
import { orderBy, type RowSet } from './row-set.js';

/** Where a query puts these rows and their ancestors, parents first. */
export async function locateRows(
  kysely: AnyKysely,
  rows: RowSet,
  ids: readonly RowId[],
  query: WModelQuery,
): Promise<WRowPosition[]> {
  const partition = rows.shape.parent ? sql`partition by ${rows.parent('r')}` : sql``;
  const place = sql`row_number() over (${partition} ${orderBy(rows.order('r', query), rows.key('r'))})`;
  const found = await sql<{ id: string; parent: string | null; place: unknown }>`
    select cast(w.id as text) as id, cast(w.parent as text) as parent, w.place
    from (select ${rows.key('r')} as id, ${rows.parent('r')} as parent, ${place} as place ${rows.from('r', [rows.keeps('r', query)])}) as w
    where w.id in ${rows.family(ids, 'up')} order by w.place`.execute(kysely);

  const byParent = new Map<RowId | undefined, WRowPosition[]>();
  for (const { id, parent, place: number } of found.rows) {
    const siblings = byParent.get(parent ?? undefined) ?? [];
    siblings.push({ id, ...(parent !== null && { parent }), row: Number(number) - 1 });
    byParent.set(parent ?? undefined, siblings);
  }
  const positions = byParent.get(undefined) ?? [];
  // The loop also visits what it appends.
  for (const { id } of positions) positions.push(...(byParent.get(id) ?? []));
  return positions;
}

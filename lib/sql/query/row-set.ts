import { sql } from 'kysely';
import type { WLocale } from '../../core/locale.js';
import type { RowId } from '../../model/items/roles.js';
import { searchWords } from '../../model/query/filter-rows.js';
import { isFiltering, type WModelQuery } from '../../model/query/query.js';
import type { WModelRow } from '../../model/source/model-source.js';
import type { DatabaseEngine } from '../database/connection.js';
import type { WRowScope } from '../live/versions.js';
import { allOf, anyOf, hasWord, oneOf, passesFilter, sortKey } from './conditions.js';
import type { StoredColumn, TableShape } from './options.js';
import { fitsInteger, isStorableText, selectValue, toCell, type Sql } from './stored-values.js';

/** A row as the database gives it: `id`, the cells as `c0`, `c1` and so on, and in a tree `children`. */
export type StoredRow = Record<string, unknown>;

/** One term of an order, before the key. */
export interface OrderTerm {
  value: Sql;
  isDescending: boolean;
}

/** An order by these terms and then by the key, which makes it total. */
export function orderBy(terms: readonly OrderTerm[], key: Sql): Sql {
  const sorted = terms.map(
    ({ value, isDescending }) => sql`${value} ${sql.raw(isDescending ? 'desc' : 'asc')} nulls last`,
  );
  return sql`order by ${sql.join([...sorted, key])}`;
}

/** The SQL for the rows that one visitor may see. Each method names its rows by an alias, so that they can be nested. */
export class RowSet {
  constructor(
    readonly shape: TableShape,
    readonly engine: DatabaseEngine,
    /** The table, or the user's query in brackets. */
    readonly origin: Sql,
    readonly scope: WRowScope,
    readonly locale: WLocale,
  ) {}

  field(alias: string, name: string): Sql {
    return sql.id(alias, name);
  }

  key(alias: string): Sql {
    return this.field(alias, this.shape.key);
  }

  /** The parent's key, which is null throughout a flat table. */
  parent(alias: string): Sql {
    return this.shape.parent ? this.field(alias, this.shape.parent) : sql`null`;
  }

  /** `from` and `where`. Every query goes through here, so none can leave out the scope. */
  from(alias: string, conditions: readonly Sql[], join: Sql = sql``): Sql {
    const scope = Object.entries(this.scope).map(([name, value]) => sql`${this.field(alias, name)} = ${value}`);
    return sql`from ${this.origin} as ${sql.id(alias)} ${join} where ${allOf([...scope, ...conditions])}`;
  }

  /** The key that an id stands for, or undefined if no row can have it. */
  keyValue(id: RowId): Sql | undefined {
    const { keyType = 'integer' } = this.shape;
    if (keyType === 'text') return isStorableText(id) ? sql`${id}` : undefined;
    if (keyType === 'uuid') return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(id) ? sql`${id}` : undefined;
    return /^(0|-?[1-9]\d{0,18})$/.test(id) && fitsInteger(BigInt(id)) ? sql`cast(${id} as bigint)` : undefined;
  }

  /** Whether a key is that of one of these ids. */
  among(key: Sql, ids: readonly RowId[]): Sql {
    return oneOf(
      key,
      ids.flatMap((id) => this.keyValue(id) ?? []),
    );
  }

  /** Whether a row lies right under this parent. */
  under(alias: string, parent: RowId | undefined): Sql {
    if (!this.shape.parent) return parent === undefined ? sql`true` : sql`false`;
    return parent === undefined ? sql`${this.parent(alias)} is null` : this.among(this.parent(alias), [parent]);
  }

  /** Whether a query keeps a row. In a tree it does if it keeps one below, and a search counts the words above too. */
  keeps(alias: string, query: WModelQuery): Sql {
    if (!isFiltering(query)) return sql`true`;
    const words = searchWords(query.search);
    if (!this.shape.parent) return allOf([this.#passes(alias, query), ...words.map((word) => this.#has(alias, word))]);

    const flags = words.map((_, position) => sql.id(`w${position}`));
    const own = [this.key('t'), this.parent('t'), this.#passes('t', query)];
    const inherited = words.map((word, position) => sql`(weft_walk.${flags[position]} or ${this.#has('t', word)})`);
    const below = sql`join weft_walk on ${this.parent('t')} = weft_walk.id`;
    return sql`${this.key(alias)} in (with recursive
      weft_walk (${sql.join([sql`id`, sql`parent`, sql`passes`, ...flags])}) as (
        select ${sql.join([...own, ...words.map((word) => this.#has('t', word))])} ${this.from('t', [this.under('t', undefined)])}
        union all select ${sql.join([...own, ...inherited])} ${this.from('t', [], below)}),
      weft_kept (id, parent) as (
        select id, parent from weft_walk where ${allOf([sql`passes`, ...flags])}
        union select ${this.key('t')}, ${this.parent('t')} ${this.from('t', [], sql`join weft_kept on ${this.key('t')} = weft_kept.parent`)})
      select id from weft_kept)`;
  }

  /** The keys of these rows with all their ancestors, or all their descendants. It ends on a cycle too. */
  family(ids: readonly RowId[], direction: 'up' | 'down'): Sql {
    const pair = sql`select ${this.key('t')}, ${this.parent('t')}`;
    const first = this.from('t', [this.among(this.key('t'), ids)]);
    if (!this.shape.parent) return sql`(select ${this.key('t')} ${first})`;
    const link =
      direction === 'up' ? sql`${this.key('t')} = weft_family.parent` : sql`${this.parent('t')} = weft_family.id`;
    return sql`(with recursive weft_family (id, parent) as (
      ${pair} ${first} union ${pair} ${this.from('t', [], sql`join weft_family on ${link}`)}) select id from weft_family)`;
  }

  order(alias: string, { sort }: WModelQuery): OrderTerm[] {
    return sort.map(({ column: id, order }) => {
      const column = this.#column(id);
      return {
        value: sortKey(this.field(alias, column.field), column, this.engine),
        isDescending: order === 'descending',
      };
    });
  }

  /** The select list of a StoredRow. */
  selection(key: Sql, valueOf: (column: StoredColumn, position: number) => Sql): Sql {
    const cells = this.shape.columns.map(
      (column, position) =>
        sql`${selectValue(valueOf(column, position), column, this.engine)} as ${sql.id(`c${position}`)}`,
    );
    return sql`cast(${key} as text) as id, ${sql.join(cells)}`;
  }

  toRow(stored: StoredRow): WModelRow {
    const timeZone = this.locale.timeZone ?? 'UTC';
    const cells = this.shape.columns.map((column, position) =>
      toCell(stored[`c${position}`], column, this.engine, timeZone),
    );
    const [id, children] = [String(stored.id), Number(stored.children ?? 0)];
    return children > 0 ? { id, cells, children } : { id, cells };
  }

  #column(id: string): StoredColumn {
    const column = this.shape.columns.find(({ described }) => described.id === id);
    if (column) return column;
    throw new RangeError(`There is no column "${id}".`);
  }

  #passes(alias: string, { filters }: WModelQuery): Sql {
    return allOf(
      filters.map((filter) => {
        const column = this.#column(filter.column);
        return passesFilter(this.field(alias, column.field), column, filter, this.engine, this.locale);
      }),
    );
  }

  #has(alias: string, word: string): Sql {
    const searched = this.shape.columns.filter(({ described }) => described.searchable);
    return anyOf(
      searched.map((column) => hasWord(this.field(alias, column.field), column, word, this.engine, this.locale)),
    );
  }
}

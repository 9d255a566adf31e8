import { describe, expect, test } from 'vitest';
import { WDate, WDateTime, WIntValidator, WTime } from '../../core/index.js';
import {
  completeColumn,
  type WColumn,
  type WColumnFilter,
  type WModelEdit,
  type WModelQuery,
  type WModelSource,
} from '../index.js';

/** What a source under test must hold. Rows are in their natural order, and each comes after its parent. */
export interface SourceFixture {
  columns: WColumn[];
  rows: { cells: unknown[]; /** The position of its parent in `rows`. */ parent?: number }[];
}

const columns = [
  completeColumn({ id: 'name', editable: true }),
  completeColumn({
    id: 'count',
    type: 'number',
    editable: true,
    validator: new WIntValidator({ bottom: -10, top: 100 }),
  }),
  completeColumn({ id: 'day', type: 'date', editable: true }),
  completeColumn({ id: 'time', type: 'time', editable: true }),
  completeColumn({ id: 'instant', type: 'dateTime', editable: true }),
  completeColumn({ id: 'paid', type: 'boolean', editable: true }),
  completeColumn({ id: 'big', type: 'number', editable: true }),
  completeColumn({ id: 'size', editable: true, searchable: false, choices: [{ value: 'S' }, { value: 'L' }] }),
  completeColumn({ id: 'code', sortable: false, filterable: false, searchable: false }),
];
const instant = (text: string) => WDateTime.fromIsoString(text);
const rowOf = (...cells: unknown[]) => columns.map((_, column) => cells[column] ?? null);

const TABLE = [
  rowOf(
    'pear',
    10,
    new WDate(2024, 3, 10),
    new WTime(14, 5, 0, 250),
    instant('2024-03-10T10:30:00Z'),
    true,
    9007199254740993n,
    'S',
    'x1',
  ),
  rowOf(
    'Apple',
    9,
    new WDate(2023, 12, 31),
    new WTime(9, 0),
    instant('2024-03-10T09:00:00Z'),
    false,
    9007199254740992n,
    'L',
    'x2',
  ),
  rowOf('éclair', null),
  rowOf('100% fig', 10, new WDate(2024, 1, 2), null, null, true, 0.1),
  rowOf('zest_oil', -5),
  rowOf(null, 9),
].map((cells) => ({ cells }));

const TREE = [
  { cells: rowOf('Texas') },
  { cells: rowOf('Dallas', 2), parent: 0 },
  { cells: rowOf('Love Field', 1), parent: 1 },
  { cells: rowOf('Austin', 5), parent: 0 },
  { cells: rowOf('Ohio') },
  { cells: rowOf('Akron', 7), parent: 4 },
];

/** The one suite that every WModelSource must pass. `make` gives a writable source that allows insertion and deletion. */
export function describeSourceContract(
  name: string,
  make: (fixture: SourceFixture) => WModelSource | Promise<WModelSource>,
) {
  async function open(rows: SourceFixture['rows'] = TABLE) {
    const source = await make({ columns, rows });
    const read = (query: Partial<WModelQuery> = {}, parent?: string) =>
      source.window({ ...query, parent, offset: 0, limit: 100 });
    const names = async (query?: Partial<WModelQuery>, parent?: string) =>
      (await read(query, parent)).rows.map(({ cells }) => cells[0]);
    const edit = (edits: WModelEdit[], key = crypto.randomUUID()) => source.edit!({ key, edits });
    return { source, read, names, edit, ids: (await read()).rows.map(({ id }) => id) };
  }
  const by = (...keys: string[]) => ({
    sort: keys.map(
      (key) => ({ column: key.replace('-', ''), order: key.startsWith('-') ? 'descending' : 'ascending' }) as const,
    ),
  });
  const update = (id: string, column: string, value: unknown, expected?: unknown): WModelEdit => ({
    type: 'update',
    id,
    column,
    value,
    expected,
  });

  describe(`the source contract on ${name}`, () => {
    test('gives its columns, and every kind of value as it went in', async () => {
      const { source, read } = await open();
      expect(await source.columns()).toMatchObject(
        columns.map(({ id, type, editable, sortable }) => ({ id, type, editable, sortable })),
      );
      expect((await read()).rows.map(({ cells }) => cells)).toEqual(TABLE.map(({ cells }) => cells));
    });

    test('cuts windows short at the end, and past it gives only the total', async () => {
      const { source, ids } = await open();
      expect(await source.window({ offset: 4, limit: 10 })).toMatchObject({
        offset: 4,
        total: 6,
        rows: [{ id: ids[4] }, { id: ids[5] }],
      });
      expect(await source.window({ offset: 60, limit: 10 })).toMatchObject({ total: 6, rows: [] });
      expect(await source.window({ offset: 0, limit: 0 })).toMatchObject({ total: 6, rows: [] });
      expect(await (await open([])).read()).toMatchObject({ total: 0, rows: [] });
    });

    test('sorts by type and by several columns, stably, with empty cells last', async () => {
      const { names } = await open();
      expect(await names(by('name'))).toEqual(['100% fig', 'Apple', 'éclair', 'pear', 'zest_oil', null]);
      expect(await names(by('-name'))).toEqual(['zest_oil', 'pear', 'éclair', 'Apple', '100% fig', null]);
      expect(await names(by('-count'))).toEqual(['pear', '100% fig', 'Apple', null, 'zest_oil', 'éclair']);
      expect(await names(by('count', 'name'))).toEqual(['zest_oil', 'Apple', null, '100% fig', 'pear', 'éclair']);
      expect((await names(by('day'))).slice(0, 3)).toEqual(['Apple', '100% fig', 'pear']);
      expect((await names(by('big'))).slice(0, 3)).toEqual(['100% fig', 'Apple', 'pear']);
    });

    test('repeats and loses no row between windows, though most are equal in the sort', async () => {
      const { source } = await open(Array.from({ length: 203 }, (_, row) => ({ cells: rowOf(`n${row}`, row % 3) })));
      const seen: string[] = [];
      for (let offset = 0; offset < 203; offset += 17) {
        const { rows } = await source.window({
          ...by('-count'),
          offset,
          limit: 17,
          after: offset % 2 ? seen.at(-1) : undefined,
        });
        seen.push(...rows.map(({ id }) => id));
      }
      expect(new Set(seen).size).toBe(203);
      expect(seen).toEqual((await source.window({ ...by('-count'), offset: 0, limit: 203 })).rows.map(({ id }) => id));
    });

    test.each<[WColumnFilter, unknown[]]>([
      [{ column: 'name', operator: 'contains', value: 'P' }, ['pear', 'Apple']],
      [{ column: 'name', operator: 'contains', value: '%' }, ['100% fig']],
      [{ column: 'name', operator: 'startsWith', value: 'ec' }, ['éclair']],
      [{ column: 'name', operator: 'endsWith', value: 'R' }, ['pear', 'éclair']],
      [{ column: 'name', operator: 'equals', value: 'apple' }, ['Apple']],
      [{ column: 'name', operator: 'equals', value: "x' OR '1'='1" }, []],
      [{ column: 'name', operator: 'in', values: ['pear', 'apple'] }, ['pear']],
      [{ column: 'name', operator: 'empty' }, [null]],
      [{ column: 'count', operator: 'greater', value: 9 }, ['pear', '100% fig']],
      [{ column: 'count', operator: 'atMost', value: 0 }, ['zest_oil']],
      [{ column: 'count', operator: 'notEquals', value: 10 }, ['Apple', 'éclair', 'zest_oil', null]],
      [{ column: 'day', operator: 'atLeast', value: '2024-01-02' }, ['pear', '100% fig']],
      [{ column: 'time', operator: 'less', value: '14:05' }, ['Apple']],
      [{ column: 'instant', operator: 'greater', value: '2024-03-10T11:00:00+01:00' }, ['pear']],
      [{ column: 'paid', operator: 'equals', value: false }, ['Apple']],
      [{ column: 'paid', operator: 'notEmpty' }, ['pear', 'Apple', '100% fig']],
      [{ column: 'big', operator: 'equals', value: '9007199254740993' }, ['pear']],
    ])('filters by %j', async (filter, expected) => {
      expect(await (await open()).names({ filters: [filter] })).toEqual(expected);
    });

    test('searches for every word as plain text, in the searchable columns only', async () => {
      const { names, read } = await open();
      expect(await names({ search: ' FIG  100 ' })).toEqual(['100% fig']);
      expect(await names({ search: '_' })).toEqual(['zest_oil']);
      expect(await names({ search: 'x1' })).toEqual([]);
      expect((await read({ search: 'p', filters: [{ column: 'count', operator: 'less', value: 10 }] })).total).toBe(1);
    });

    test('refuses a query that its columns do not allow', async () => {
      const { read } = await open();
      await expect(read(by('password'))).rejects.toThrow('password');
      await expect(read(by('code'))).rejects.toThrow('code');
      await expect(read({ filters: [{ column: 'code', operator: 'equals', value: 'x1' }] })).rejects.toThrow('code');
      await expect(read({ filters: [{ column: 'day', operator: 'less', value: 'soon' }] })).rejects.toThrow('date');
      await expect(read({ filters: [{ column: 'count', operator: 'contains', value: 1 }] })).rejects.toThrow(
        'contains',
      );
    });

    test("keeps one visitor's query from another's rows, and a row's id in every query", async () => {
      const { read, ids } = await open();
      const [sorted, natural, found] = await Promise.all([read(by('name')), read(), read({ search: 'apple' })]);
      expect(natural.rows.map(({ id }) => id)).toEqual(ids);
      expect([sorted.rows[1]!.id, found.rows[0]!.id]).toEqual([ids[1], ids[1]]);
    });

    test('serves a tree by parent, and keeps the rows above a match', async () => {
      const { read, names, ids } = await open(TREE);
      expect((await read()).rows.map(({ children }) => Boolean(children))).toEqual([true, true]);
      expect(await names(by('name'), ids[0])).toEqual(['Austin', 'Dallas']);
      expect([await names({ search: 'love' }), await names({ search: 'love' }, ids[0])]).toEqual([
        ['Texas'],
        ['Dallas'],
      ]);
      expect(await names({ search: 'texas' }, ids[0])).toEqual(['Dallas', 'Austin']);
      expect(await names({ filters: [{ column: 'count', operator: 'greater', value: 5 }] })).toEqual(['Ohio']);
      expect(await read({}, '987654')).toMatchObject({ total: 0, rows: [] });
    });

    test('locates rows with their ancestors, and leaves out those that the query drops', async () => {
      const { source, read, ids } = await open(TREE);
      const dallas = (await read({}, ids[0])).rows[0]!.id;
      expect(await source.locate!([dallas, '987654'], by('name'))).toEqual([
        { id: ids[0], row: 1 },
        { id: dallas, parent: ids[0], row: 1 },
      ]);
      expect(await source.locate!([dallas], { search: 'akron' })).toEqual([]);
    });

    test('writes every kind of value, answers with the row, and sorts by it afterwards', async () => {
      const { read, names, edit, ids } = await open();
      const before = await read(by('name'));
      const values = ['Banana', 42, ...TABLE[0]!.cells.slice(2, 8)];
      const result = await edit(values.map((value, column) => update(ids[2]!, columns[column]!.id, value)));
      expect(result).toMatchObject({ ok: true, rows: [{ id: ids[2], cells: rowOf(...values) }] });
      expect(await names(by('name'))).toEqual(['100% fig', 'Apple', 'Banana', 'pear', 'zest_oil', null]);
      if (before.version !== undefined) expect((await read()).version).not.toBe(before.version);
      expect(await edit([update(ids[2]!, 'day', null)])).toMatchObject({
        rows: [{ cells: expect.arrayContaining([null]) }],
      });
    });

    test.each([
      ['code', 'y', 'readOnly'],
      ['password', 'y', 'readOnly'],
      ['count', 101, 'invalid'],
      ['count', 1.5, 'invalid'],
      ['count', '7', 'invalid'],
      ['big', NaN, 'invalid'],
      ['day', new WTime(1, 2), 'invalid'],
      ['name', { text: 'x' }, 'invalid'],
      ['size', 'XL', 'invalid'],
    ])('refuses %s = %s, and with it the whole request', async (column, value, code) => {
      const { read, edit, ids } = await open();
      const before = await read();
      const result = await edit([
        update(ids[0]!, 'name', 'plum'),
        { type: 'delete', id: ids[3]! },
        update(ids[1]!, column, value),
      ]);
      expect(result).toMatchObject({ ok: false, problems: [{ edit: 2, code }] });
      expect((await read()).rows).toEqual(before.rows);
    });

    test('reports a conflict with both values, and never overwrites in silence', async () => {
      const { names, edit, ids } = await open();
      expect(await edit([update(ids[0]!, 'name', 'plum', 'pear'), update(ids[2]!, 'count', 1, null)])).toMatchObject({
        ok: true,
      });
      const result = await edit([update(ids[0]!, 'name', 'peach', 'pear'), update(ids[2]!, 'count', 2, null)]);
      expect(result).toMatchObject({
        problems: [
          { code: 'conflict', current: 'plum' },
          { code: 'conflict', current: 1 },
        ],
      });
      expect(!result.ok && result.problems[0]!.message.args).toEqual(['plum', 'peach']);
      expect((await names())[0]).toBe('plum');
    });

    test('inserts and deletes, never gives an old id to a new row, and makes a retried request once', async () => {
      const { names, read, edit, ids } = await open();
      const edits: WModelEdit[] = [
        { type: 'delete', id: ids[5]! },
        { type: 'insert', values: { name: 'kiwi', count: 3 } },
      ];
      const key = crypto.randomUUID();
      const [first, retried] = [await edit(edits, key), await edit(edits, key)];
      expect(retried).toEqual(first);
      expect(await names()).toEqual(['pear', 'Apple', 'éclair', '100% fig', 'zest_oil', 'kiwi']);
      const { id } = (await read()).rows[5]!;
      expect(first).toMatchObject({ inserted: [id] });
      expect(ids).not.toContain(id);
      expect(await edit([update(ids[5]!, 'count', 1)])).toMatchObject({ problems: [{ code: 'missing' }] });
      expect(await edit([{ type: 'insert', values: { count: 999 } }])).toMatchObject({
        problems: [{ code: 'invalid' }],
      });
      expect(await edit([{ type: 'insert', values: { code: 'x' } }])).toMatchObject({
        problems: [{ code: 'readOnly' }],
      });
    });

    test('inserts under a parent, and deletes a row with all under it', async () => {
      const { names, read, edit, ids } = await open(TREE);
      const akron = (await read({}, ids[1])).rows[0]!.id;
      await edit([
        { type: 'insert', parent: akron, values: { name: 'Fulton' } },
        { type: 'delete', id: ids[0]! },
      ]);
      expect([await names(), await names({}, akron), await names({ search: 'love' })]).toEqual([
        ['Ohio'],
        ['Fulton'],
        [],
      ]);
    });
  });
}

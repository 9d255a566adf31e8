import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  WComputedModel,
  WItemModelSource,
  WModelResource,
  WObjectModel,
  WStandardItem,
  WStandardItemModel,
  type WModelQuery,
  type WModelSource,
} from '../index.js';
import { httpSource } from '../remote/http-source.js';
import { referenceQuery, someQuery } from '../testing/reference-query.js';
import { serve } from '../testing/serve.js';
import { describeSourceContract, type SourceFixture } from '../testing/source-contract.js';
import {
  applyChange,
  cellsOf,
  change,
  letters,
  recordSignals,
  someRows,
  treeOf,
  WORDS_AND_AMOUNTS,
  type TreeRow,
} from '../testing/tables.js';

function inMemory({ columns, rows }: SourceFixture) {
  const model = WStandardItemModel.fromRows([], columns);
  const items = rows.map(({ cells }) => new WStandardItem(cells[0]));
  rows.forEach(({ cells, parent }, row) =>
    (parent === undefined ? model : items[parent]!).appendRow([items[row], ...cells.slice(1)]),
  );
  return new WItemModelSource(model, { allowInsert: true, allowDelete: true });
}

describeSourceContract('a model in memory', inMemory);

describeSourceContract('a resource over HTTP', (fixture) => {
  serve(new WModelResource(inMemory(fixture), { internalPath: '/api/rows', authorize: () => true }));
  return httpSource('/api/rows');
});

describe('WItemModelSource', () => {
  const descending = (column: string) => ({ sort: [{ column, order: 'descending' }] }) as const;
  const KEY = '0123456789abcdef';

  async function readTree(source: WModelSource, query: WModelQuery, parent?: string): Promise<TreeRow[]> {
    const { rows } = await source.window({ ...query, parent, offset: 0, limit: 1000 });
    return Promise.all(
      rows.map(async ({ id, cells, children: count = 0 }) => {
        const children = await readTree(source, query, id);
        expect(count).toBe(children.length);
        return { cells, children };
      }),
    );
  }

  test('equals a fresh sort and filter after any changes to a tree', () =>
    fc.assert(
      fc.asyncProperty(someRows, fc.array(change), someQuery, async (rows, steps, query) => {
        const model = WStandardItemModel.fromRows(rows, WORDS_AND_AMOUNTS);
        const source = new WItemModelSource(model);
        for (const step of steps) {
          applyChange(model, step, true);
          expect(await readTree(source, query)).toEqual(referenceQuery(treeOf(model), query));
        }
      }),
      { numRuns: 50 },
    ));

  test('sorts in the language of each visitor, and leaves the model as it is', async () => {
    const model = letters('zäa');
    const heard = recordSignals(model);
    const read = async (locale: string) =>
      (await WItemModelSource.of(model).window({ ...descending('letter'), offset: 0, limit: 3 }, { locale })).rows
        .map(({ cells }) => cells[0])
        .join('');
    expect(await Promise.all([read('sv'), read('de')])).toEqual(['äza', 'zäa']);
    expect(heard).toEqual([]);
  });

  test('reads only the window of ten million rows', async () => {
    const read = new Set<number>();
    const source = new WItemModelSource(
      new WComputedModel(1e7, [{ id: 'n', type: 'number', value: (row) => (read.add(row), row) }]),
    );
    expect(await source.window({ offset: 9_999_998, limit: 100 })).toMatchObject({
      total: 1e7,
      rows: [{ cells: [9_999_998] }, { cells: [9_999_999] }],
    });
    expect(read.size).toBe(2);
  });

  test('sorts once for visitors who ask together, and forgets old orders beyond its bound', async () => {
    let sorts = 0;
    const value = (row: number) => ((sorts += Number(row === 30_000)), row);
    const source = new WItemModelSource(
      new WComputedModel(60_000, [
        { id: 'a', value },
        { id: 'b', value },
      ]),
      { cachedRows: 100_000 },
    );
    const read = (column: string) => source.window({ ...descending(column), offset: 0, limit: 1 });
    await Promise.all([read('a'), read('a'), read('a')]);
    expect(sorts).toBe(1);
    await read('b');
    await read('b');
    await read('a');
    expect(sorts).toBe(3);
  });

  test('drops a large sort that nobody waits for, and refuses more than sixteen waiting ones', async () => {
    const source = new WItemModelSource(new WComputedModel(60_000, [{ id: 'n', value: (row) => row }]));
    const leaving = new AbortController();
    const reads = Array.from({ length: 17 }, () =>
      source.window({ ...descending('n'), offset: 0, limit: 1 }, { signal: leaving.signal }),
    );
    leaving.abort();
    const reasons = (await Promise.allSettled(reads)).map(
      (result) => result.status === 'rejected' && (result.reason.status ?? result.reason.name),
    );
    expect(reasons).toEqual([...Array(16).fill('AbortError'), 503]);
    expect((await source.window({ ...descending('n'), offset: 0, limit: 1 })).rows[0]!.cells).toEqual([59_999]);
  });

  test("sends a cell's roles and flags, and honours the flags in an edit", async () => {
    const model = letters('ab');
    model.item(0)!.setFlags({ selectable: true });
    model.item(1)!.setCheckable(true);
    const source = new WItemModelSource(model);
    expect((await source.window({ offset: 0, limit: 2 })).rows.map(({ details }) => details?.[0])).toEqual([
      { flags: { selectable: true } },
      { roles: { checked: false }, flags: { selectable: true, editable: true, userCheckable: true } },
    ]);
    const edit = (id: string, value: unknown, role?: 'checked') =>
      source.edit({ key: crypto.randomUUID(), edits: [{ type: 'update', id, column: 'letter', value, role }] });
    expect(await edit('0', 'x')).toMatchObject({ problems: [{ code: 'readOnly' }] });
    expect(await edit('0', true, 'checked')).toMatchObject({ problems: [{ code: 'readOnly' }] });
    expect(await edit('1', 'partial', 'checked')).toMatchObject({ problems: [{ code: 'invalid' }] });
    expect(await edit('1', 'x'.repeat(40_000))).toMatchObject({ problems: [{ code: 'invalid' }] });
    expect(await edit('1', true, 'checked')).toMatchObject({ ok: true });
    expect(model.item(1)!.checkState()).toBe(true);
  });

  test('neither inserts nor deletes unless it is allowed to', async () => {
    const result = await new WItemModelSource(letters('a')).edit({
      key: KEY,
      edits: [
        { type: 'insert', values: {} },
        { type: 'delete', id: '0' },
      ],
    });
    expect(result).toMatchObject({ problems: [{ code: 'forbidden' }, { code: 'forbidden' }] });
  });

  test('takes back what it has written when the model refuses a later edit', async () => {
    const model = new WObjectModel(
      [{ n: 1 }, { n: 2 }],
      [{ id: 'n', editable: true, update: (_, n) => (n === 13 ? undefined : { n: Number(n) }) }],
      { create: () => ({ n: 0 }) },
    );
    const result = await new WItemModelSource(model, { allowInsert: true, allowDelete: true }).edit({
      key: KEY,
      edits: [
        { type: 'update', id: '0', column: 'n', value: 5 },
        { type: 'insert', values: { n: 6 } },
        { type: 'update', id: '1', column: 'n', value: 13 },
      ],
    });
    expect(result).toMatchObject({ problems: [{ edit: 2, code: 'invalid' }] });
    expect(cellsOf(model)).toEqual([[1], [2]]);
  });
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  WComputedModel,
  WItemSelectionModel,
  WModelChecker,
  WSortFilterProxyModel,
  WStandardItemModel,
  type WModelIndex,
} from '../index.js';
import { referenceQuery, someQuery } from '../testing/reference-query.js';
import {
  applyChange,
  branch,
  cellsOf,
  change,
  columnOf,
  letters,
  recordSignals,
  someRows,
  treeOf,
  WORDS_AND_AMOUNTS,
} from '../testing/tables.js';

describe.each([
  ['table', false],
  ['tree', true],
])('over a %s', (_, isTree) => {
  const steps = fc.array(fc.oneof({ weight: 8, arbitrary: change }, { weight: 1, arbitrary: someQuery }), {
    maxLength: 25,
    size: 'max',
  });

  test('it equals a fresh sort and filter after any edits, and its signals tell the whole story', () => {
    fc.assert(
      fc.property(someRows, someQuery, steps, (rows, query, later) => {
        const model = WStandardItemModel.fromRows(rows, WORDS_AND_AMOUNTS);
        const proxy = new WSortFilterProxyModel(model);
        proxy.setQuery(query);
        const checkers = [new WModelChecker(model), new WModelChecker(proxy)];
        for (const step of later) {
          if ('type' in step) applyChange(model, step, isTree);
          else proxy.setQuery(step);
          expect(treeOf(proxy)).toEqual(referenceQuery(treeOf(model), proxy.query()));
          for (const checker of checkers) checker.check();
        }
      }),
    );
  });

  test('so it does under a search alone, where a row depends on those above and below it', () => {
    const start = () =>
      WStandardItemModel.fromRows(
        [branch(['c', 0], branch(['b', 0], ['c', 1], ['Zoo', 2]), ['a', 3])],
        WORDS_AND_AMOUNTS,
      );
    fc.assert(
      fc.property(
        fc.constantFrom('a', 'b', 'zoo a'),
        fc.array(change, { maxLength: 15, size: 'max' }),
        (search, later) => {
          const model = start();
          const proxy = new WSortFilterProxyModel(model);
          proxy.setQuery({ search });
          for (const step of later) {
            applyChange(model, step, isTree);
            expect(treeOf(proxy)).toEqual(referenceQuery(treeOf(model), proxy.query()));
          }
        },
      ),
    );
  });

  test('so does a proxy of a proxy that nobody reads between the edits', () => {
    fc.assert(
      fc.property(
        someRows,
        someQuery,
        someQuery,
        fc.array(change, { maxLength: 25, size: 'max' }),
        (rows, first, second, later) => {
          const model = WStandardItemModel.fromRows(rows, WORDS_AND_AMOUNTS);
          const inner = new WSortFilterProxyModel(model);
          const outer = new WSortFilterProxyModel(inner);
          inner.setQuery(first);
          outer.setQuery(second);
          for (const step of later) applyChange(model, step, isTree);
          expect(treeOf(outer)).toEqual(referenceQuery(referenceQuery(treeOf(model), first), second));
        },
      ),
    );
  });
});

test('takes hundreds of scattered rows in a few signals, and keeps the selection', () => {
  const rows = (count: number) => Array.from({ length: count }, (_, row) => [`w${(row * 37) % 101}`, row % 7]);
  const model = WStandardItemModel.fromRows([['kept', 3], ...rows(300)], WORDS_AND_AMOUNTS);
  const proxy = new WSortFilterProxyModel(model);
  proxy.setQuery({
    sort: [
      { column: 'amount', order: 'descending' },
      { column: 'word', order: 'ascending' },
    ],
    filters: [{ column: 'amount', operator: 'greater', value: 1 }],
  });
  const selection = new WItemSelectionModel(proxy);
  selection.select(proxy.mapFromSource(model.index(0, 0)));
  const checker = new WModelChecker(proxy);
  const heard = recordSignals(proxy);
  model.appendRows(rows(300));
  model.removeRows(1, 250);
  checker.check();
  expect(treeOf(proxy)).toEqual(referenceQuery(treeOf(model), proxy.query()));
  expect([heard.length, selection.selectedRows().map((index) => index.data())]).toEqual([8, ['kept']]);
});

test('sorts once for a large paste', async () => {
  const model = letters('m'.repeat(100));
  const proxy = new WSortFilterProxyModel(model);
  proxy.sort(0, 'descending');
  const checker = new WModelChecker(proxy);
  const heard = recordSignals(proxy);
  const texts = Array.from({ length: 100 }, (_, row) => `n${100 + row}`);
  await proxy.submit(texts.map((value, row) => ({ index: proxy.index(row, 0), value })));
  expect([columnOf(proxy), heard.filter(([name]) => name === 'layoutChanged').length]).toEqual([texts.toReversed(), 1]);
  checker.check();
});

test('reads no rows of a huge model until it has something to do', () => {
  let reads = 0;
  const proxy = new WSortFilterProxyModel(
    new WComputedModel(1e7, [{ type: 'number', value: (row) => (reads++, row) }]),
  );
  expect([proxy.rowCount(), proxy.dataAt(9_999_999, 0), reads]).toEqual([1e7, 9_999_999, 1]);
});

test('keeps its sort and filter on their columns when columns come and go', () => {
  const model = WStandardItemModel.fromRows([
    ['a', 2],
    ['b', 1],
    ['x', 0],
  ]);
  const proxy = new WSortFilterProxyModel(model);
  proxy.sort(1);
  proxy.setFilterRegExp(/[ab]/g);
  const checker = new WModelChecker(proxy);
  model.insertColumn(0);
  expect(cellsOf(proxy)).toEqual([
    [null, 'b', 1],
    [null, 'a', 2],
  ]);
  model.removeColumn(2);
  expect(columnOf(proxy, 1)).toEqual(['a', 'b']);
  model.removeColumn(1);
  expect(proxy.rowCount()).toBe(3);
  checker.check();
});

test('hands edits, removals and headers to the right source rows, though each edit moves a row', async () => {
  const model = letters('dacb');
  const proxy = new WSortFilterProxyModel(model);
  proxy.sort(0);
  expect(await proxy.submit(['z', 'y'].map((value, row) => ({ index: proxy.index(row, 0), value })))).toEqual({
    ok: true,
  });
  expect(columnOf(model)).toEqual([...'dzcy']);
  proxy.setHeaderData(0, 'vertical', 'first');
  expect(model.headerData(2, 'vertical')).toBe('first');
  proxy.removeRows(0, 3);
  expect(columnOf(model)).toEqual(['z']);
});

test('leaves rows where they are while it is not dynamic', () => {
  const model = letters('ba');
  const proxy = new WSortFilterProxyModel(model);
  proxy.sort(0);
  proxy.setFilterRegExp(/./);
  proxy.setDynamicSortFilter(false);
  const checker = new WModelChecker(proxy);
  proxy.setData(proxy.index(0, 0), 'z');
  proxy.insertRow(1);
  expect(columnOf(proxy)).toEqual(['z', null, 'b']);
  proxy.invalidate();
  expect(columnOf(proxy)).toEqual(['b', 'z']);
  checker.check();
});

test("takes a subclass's own filter, roles and a language", () => {
  class NoLeaves extends WSortFilterProxyModel {
    protected override filterAcceptRow(row: number, parent: WModelIndex) {
      return this.sourceModel()!.hasChildren(this.sourceModel()!.index(row, 0, parent));
    }
  }
  const model = WStandardItemModel.fromRows([branch(['ä'], ['leaf']), ['bare'], branch(['z'], ['leaf'])]);
  const proxy = new NoLeaves(model, 'sv');
  proxy.sort(0);
  expect([columnOf(proxy), proxy.hasChildren(proxy.index(0, 0))]).toEqual([['z', 'ä'], false]);
  proxy.setLocale('de');
  expect(columnOf(proxy)).toEqual(['ä', 'z']);
  model.setData(2, 0, 1, 'user');
  proxy.setSortRole('user');
  expect(columnOf(proxy)).toEqual(['z', 'ä']);
});

test('refuses a query that does not fit and a source that is itself, and lets go of its source', () => {
  const model = letters('a');
  const proxy = new WSortFilterProxyModel(model);
  expect(() => proxy.setQuery({ filters: [{ column: 'letter', operator: 'less', value: 1 }] })).toThrow(
    'no filter "less"',
  );
  expect(() => proxy.setSourceModel(new WSortFilterProxyModel(proxy))).toThrow('itself');
  proxy.setSourceModel(undefined);
  expect([proxy.rowCount(), model.dataChanged.isConnected()]).toEqual([0, false]);
});

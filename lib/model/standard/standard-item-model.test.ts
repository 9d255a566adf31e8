import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { WDate, WString, WTime } from '../../core/index.js';
import { WModelChecker, WSortFilterProxyModel, WStandardItem, WStandardItemModel } from '../index.js';
import { branch, cellsOf, columnOf, letters, recordSignals, treeOf } from '../testing/tables.js';

// recorded-model.jsonl holds what Wt 4.14 (Emweb) answered to generated inputs.
test('gives the answers that were recorded from Wt 4.14', () => {
  const lines = readFileSync(new URL('../testing/recorded-model.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  expect(lines).toHaveLength(80);
  for (const { start, steps, signals, end, match, proxy: view } of lines.map((line) => JSON.parse(line))) {
    const model = WStandardItemModel.fromRows(start);
    const heard = recordSignals(model);
    for (const [method, ...args] of steps) Reflect.apply(Reflect.get(model, method), model, args);
    expect([cellsOf(model), heard]).toEqual([end, signals]);
    expect(model.match(model.index(match.row, 0), 'display', match.value, match.hits).map(({ row }) => row)).toEqual(
      match.rows,
    );
    const proxy = new WSortFilterProxyModel(model);
    proxy.setFilterRegExp(new RegExp(view.filter));
    proxy.sort(view.column, view.order);
    expect(cellsOf(proxy)).toEqual(view.rows);
  }
});

describe('storage', () => {
  test('holds what a plain array would, as a column goes between numbers and other values', () => {
    const value = fc.oneof(
      { weight: 20, arbitrary: fc.double() },
      { weight: 4, arbitrary: fc.constant(null) },
      { weight: 1, arbitrary: fc.string() },
    );
    const step = fc.tuple(
      fc.constantFrom('set', 'set', 'insert', 'remove', 'read'),
      fc.nat(),
      fc.integer({ min: 1, max: 20 }),
      value,
    );
    fc.assert(
      fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
        const model = new WStandardItemModel(30, 1);
        const expected: unknown[] = Array(30).fill(null);
        for (const [type, at, count, next] of steps) {
          const row = at % (expected.length + 1);
          if (type === 'insert' && model.insertRows(row, count)) expected.splice(row, 0, ...Array(count).fill(null));
          if (type === 'remove' && model.removeRows(row, count)) expected.splice(row, count);
          if (type === 'set' && model.setData(row, 0, next)) expected[row] = next;
          const numbers = type === 'read' && model.numericColumn(0);
          if (numbers) expect([...numbers]).toEqual(expected.map((cell) => cell ?? NaN));
          expect(columnOf(model)).toEqual(expected);
        }
      }),
    );
  });

  test('keeps numbers in a typed array and makes no item for a plain cell', () => {
    const model = WStandardItemModel.fromRows(Array.from({ length: 100 }, (_, row) => [row, `text ${row}`]));
    model.setData(5, 1, 'edited');
    model.sort(0, 'descending');
    treeOf(model);
    expect(model.numericColumn(0)).toEqual(Float64Array.from({ length: 100 }, (_, row) => 99 - row));
    expect([...model.invisibleRootItem().table!.items()]).toEqual([]);
  });

  test('copies a typed array as a column', () => {
    const [model, numbers] = [letters('abc'), Float64Array.of(2, NaN)];
    model.appendColumn(numbers);
    numbers.fill(9);
    expect(columnOf(model, 1)).toEqual([2, null, null]);
  });

  test('finds rows by id after most have been removed', () => {
    const model = new WStandardItemModel(1000, 1);
    const ids = Array.from({ length: 1000 }, (_, row) => model.rowId(model.index(row, 0))!);
    model.removeRows(1, 980);
    expect(ids.map((id) => model.indexOfRow(id).row)).toEqual(
      ids.map((_, row) => (row > 980 ? row - 980 : row ? -1 : 0)),
    );
  });

  test('refuses places and sizes that cannot be, and changes nothing', () => {
    const model = letters('ab');
    const heard = recordSignals(model);
    const results = [
      model.insertRows(3, 1),
      model.insertRows(0, 0),
      model.insertRows(0.5, 1),
      model.removeRows(1, 2),
      model.removeColumns(-1, 1),
      model.setData(2, 0, 'x'),
      model.setData(letters('z').index(0, 0), 'x'),
    ];
    expect([results, heard]).toEqual([Array(7).fill(false), []]);
    expect(() => new WStandardItemModel(-1, 1)).toThrow('whole numbers');
    expect(() => model.insertColumns(0, 1e9)).toThrow('limit of 16384');
  });
});

describe('sorting', () => {
  const sorted = (values: unknown[], order?: 'descending', locale?: string) => {
    const model = WStandardItemModel.fromRows(values.map((value) => [value]));
    model.sort(0, order, locale);
    return columnOf(model);
  };

  test('goes by type, with empty cells last in both directions', () => {
    const [early, late, noon] = [new WDate(999, 12, 31), new WDate(2024, 1, 1), new WTime(12, 0)];
    const mixed = ['b', null, 10, late, NaN, true, 2n ** 70n, '', early, 9, noon, new WString('A'), -Infinity];
    const ascending = [-Infinity, 9, 10, 2n ** 70n, early, late, noon, true, new WString('A'), 'b'];
    expect(sorted(mixed)).toEqual([...ascending, null, NaN, '']);
    expect(sorted(mixed, 'descending')).toEqual([...ascending.toReversed(), null, NaN, '']);
  });

  test('goes by language', () => {
    expect(sorted([...'zöOa'], undefined, 'de')).toEqual([...'aOöz']);
    expect(sorted([...'zöOa'], undefined, 'sv')).toEqual([...'aOzö']);
  });

  test.each([7, 8, 9, 1000, 70_001])('is stable over %i rows', (length) => {
    const rows = Array.from({ length }, (_, row) => [row % 11 === 0 ? null : ((row * 7919) % 13) - 6, row] as const);
    const model = WStandardItemModel.fromRows(rows);
    model.sort(0, 'descending');
    const expected = rows.toSorted(([a], [b]) => (b ?? -99) - (a ?? -99));
    expect(expected.findIndex(([, original], row) => model.dataAt(row, 1) !== original)).toBe(-1);
  });

  test('takes children, items, raw indexes and row headers along', () => {
    const model = WStandardItemModel.fromRows([branch(['b'], ['y'], ['x']), ['a']]);
    const y = model.item(0)!.child(0)!;
    const rawIndex = model.toRawIndex(y.index());
    model.setHeaderData(0, 'vertical', 'header of b');
    model.sort(0);
    expect([y.row(), y.parent()!.row(), model.headerData(1, 'vertical')]).toEqual([1, 1, 'header of b']);
    expect(model.fromRawIndex(rawIndex).equals(y.index())).toBe(true);
  });
});

describe('items', () => {
  test('share their value with the cell, and keep it when they are taken out', () => {
    const model = letters('ab');
    const checker = new WModelChecker(model);
    const item = model.item(1)!;
    model.setData(1, 0, 'B');
    item.setData('tip', 'toolTip');
    item.appendRow(['child']);
    expect(model.itemData(item.index())).toEqual({ display: 'B', edit: 'B', toolTip: 'tip' });
    const taken = model.takeRow(1);
    expect([taken[0], item.text(), item.model(), item.index().isValid()]).toEqual([item, 'B', undefined, false]);
    model.item(0)!.appendRow(taken);
    expect([item.index().depth(), item.child(0)!.text(), item.clone().data('toolTip')]).toEqual([2, 'child', 'tip']);
    expect(model.item(0)!.takeChild(0)!.child(0)!.text()).toBe('child');
    model.setItem(3, 2, item);
    expect([model.rowCount(), model.columnCount(), model.index(3, 2).child(0, 0).data()]).toEqual([4, 3, 'child']);
    checker.check();
  });

  test('can be in one place only, and never under themselves', () => {
    const [top, below] = [new WStandardItem('top'), new WStandardItem('below')];
    top.appendRow(below);
    expect(() => letters('').appendRow(below)).toThrow('one place');
    expect(() => below.appendRow(top)).toThrow('one place');
    expect(below.rowCount()).toBe(0);
  });

  test("have their own flags, else their column's, else the model's", () => {
    const model = WStandardItemModel.fromRows([[1, 2, 3]], [{ editable: true }, {}, {}]);
    model.setDefaultFlags({ dragEnabled: true });
    model.item(0, 2)!.setFlags({ selectable: true });
    expect([0, 1, 2].map((column) => model.index(0, column).flags())).toEqual([
      { dragEnabled: true, editable: true },
      { dragEnabled: true },
      { selectable: true },
    ]);
  });
});

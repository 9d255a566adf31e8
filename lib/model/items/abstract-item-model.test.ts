import { describe, expect, test } from 'vitest';
import { WDate, WString } from '../../core/index.js';
import {
  describeColumns,
  WAbstractItemModel,
  WAbstractListModel,
  WComputedModel,
  WItemSelectionModel,
  WModelChecker,
  WModelIndex,
  WObjectModel,
  WSortFilterProxyModel,
  WStandardItemModel,
  WStringListModel,
  type ItemDataRole,
  type MatchFlags,
} from '../index.js';
import { branch, cellsOf, columnOf, letters, treeOf } from '../testing/tables.js';
import { listChoices, resolvePicks } from './choices.js';

/** A list written as a Wt user would: with the begin and end calls, the layout signals and raw indexes. */
class Words extends WAbstractListModel {
  words = [{ text: 'b' }, { text: 'c' }, { text: 'a' }];
  rowCount(parent = WModelIndex.root) {
    return parent.isValid() ? 0 : this.words.length;
  }
  data(index: WModelIndex, role: ItemDataRole = 'display'): unknown {
    return role === 'display' ? this.words[index.row]?.text : undefined;
  }
  override removeRows(row: number, count: number) {
    this.beginRemoveRows(WModelIndex.root, row, row + count - 1);
    this.words.splice(row, count);
    this.endRemoveRows();
    return true;
  }
  override sort() {
    this.layoutAboutToBeChanged.emit();
    this.words.sort((a, b) => a.text.localeCompare(b.text));
    this.layoutChanged.emit();
  }
  override toRawIndex(index: WModelIndex): unknown {
    return this.words[index.row];
  }
  override fromRawIndex(rawIndex: unknown) {
    return this.index(
      this.words.findIndex((word) => word === rawIndex),
      0,
    );
  }
}

/** An endless binary tree, in which a cell's internal id is its parent's number. */
class BinaryTree extends WAbstractItemModel {
  columnCount = () => 1;
  rowCount = () => 2;
  index(row: number, column: number, parent = WModelIndex.root) {
    return this.hasIndex(row, column, parent)
      ? this.createIndex(row, column, parent.isValid() ? Number(parent.data()) : 1)
      : WModelIndex.root;
  }
  parent({ internalId }: WModelIndex) {
    return internalId > 1 ? this.createIndex(internalId % 2, 0, internalId >> 1) : WModelIndex.root;
  }
  data(index: WModelIndex, role: ItemDataRole = 'display') {
    return role === 'display' ? 2 * index.internalId + index.row : undefined;
  }
}

const objects = (key?: (row: { text: string }) => string) =>
  new WObjectModel(
    [...'bca'].map((text) => ({ text })),
    [{ id: 'text', editable: true }],
    { key, create: () => ({ text: '' }) },
  );

describe('every model', () => {
  test.each<[string, () => WAbstractItemModel]>([
    ['a custom list', () => new Words()],
    ['WStandardItemModel', () => letters('bca')],
    ['WStringListModel', () => new WStringListModel(['b', 'c', 'a'])],
    ['WObjectModel', () => objects()],
    ['WObjectModel with keys', () => objects(({ text }) => text)],
    ['WSortFilterProxyModel', () => new WSortFilterProxyModel(new Words())],
  ])('%s keeps the contract, and its row ids through a sort and a removal', (_, make) => {
    const model = make();
    const checker = new WModelChecker(model);
    const ids = [0, 1, 2].map((row) => model.rowId(model.index(row, 0))!);
    model.sort(0);
    model.removeRow(1);
    expect(ids.map((id) => model.indexOfRow(id).row)).toEqual([-1, 1, 0]);
    if (model.insertRow(0)) expect(model.setDataAt(0, 0, 'new') && columnOf(model)).toEqual(['new', 'a', 'c']);
    for (const id of ['', '-1', '1e0', '0/0', 'constructor']) expect(model.indexOfRow(id).isValid()).toBe(false);
    checker.check();
  });

  test('a huge and an endless model keep it too', () => {
    new WModelChecker(new WComputedModel(1e7, [{ value: (row) => row }])).check();
    const tree = new BinaryTree();
    new WModelChecker(tree, { maxDepth: 5 }).check();
    const [top, deep] = [tree.index(1, 0), tree.index(0, 0).child(1, 0).child(1, 0)];
    expect([
      deep.data(),
      deep.depth(),
      tree.rowId(deep),
      deep.compare(top) < 0,
      deep.compare(deep.parent()) > 0,
    ]).toEqual([11, 3, '0/1/1', true, true]);
  });

  test('a selection follows a sort by raw indexes, and without them is dropped and not misplaced', () => {
    for (const hasRawIndexes of [true, false]) {
      const model = new Words();
      if (!hasRawIndexes) model.toRawIndex = () => null;
      const selection = new WItemSelectionModel(model);
      selection.select(model.index(0, 0));
      model.sort();
      expect(selection.selectedRows().map((index) => index.data())).toEqual(hasRawIndexes ? ['b'] : []);
    }
  });
});

describe('WModelChecker', () => {
  test.each<[string, (model: Words) => unknown]>([
    ['without a signal', (model) => (model.words[0]!.text = 'x')],
    ['signals add up to 3', (model) => model.words.pop()],
    ['out of bounds', (model) => model.removeRows(2, 5)],
    ['did not end', (model) => model.layoutAboutToBeChanged.emit()],
    ['without the signal that goes before', (model) => model.rowsRemoved.emit(WModelIndex.root, 0, 0)],
    ['no rectangle', (model) => model.dataChanged.emit(model.index(1, 0), model.index(0, 0))],
    ['Look at the role', (model) => (model.data = (index) => model.words[index.row]!.text)],
    ['parent()', (model) => (model.parent = ({ row }) => (row === 1 ? model.index(0, 0) : WModelIndex.root))],
    [
      'does not lead back',
      (model) =>
        Object.assign(model, {
          toRawIndex: ({ row }: WModelIndex) => row,
          fromRawIndex: (row: number) => model.index(row, 0),
        }).sort(),
    ],
  ])('finds a fault and says "%s"', (message, misbehave) => {
    const model = new Words();
    const checker = new WModelChecker(model);
    expect(() => [misbehave(model), checker.check()]).toThrow(message);
  });
});

describe('match', () => {
  const model = WStandardItemModel.fromRows([
    ['Apple'],
    ['pineapple'],
    [12],
    ['12'],
    ['a.c'],
    [new WDate(2024, 3, 1)],
    [null],
  ]);
  test.each<[unknown, MatchFlags, number[]]>([
    ['a', {}, [4, 0]],
    ['a', { wrap: false }, [4]],
    ['A', { caseSensitive: true }, [0]],
    ['APPLE', { type: 'endsWith' }, [1, 0]],
    ['nea', { type: 'contains' }, [1]],
    [12, { type: 'exactly' }, [2]],
    [new WDate(2024, 3, 1), { type: 'exactly' }, [5]],
    [12, { type: 'stringExactly' }, [2, 3]],
    ['a.*|1', { type: 'regExp' }, [4, 0]],
    [/\d+/g, { type: 'regExp' }, [2, 3]],
    ['*p?le', { type: 'wildCard' }, [1, 0]],
    ['?.*', { type: 'wildCard' }, [4]],
  ])('%s with %j', (value, flags, rows) => {
    expect(model.match(model.index(1, 0), 'display', value, -1, flags).map(({ row }) => row)).toEqual(rows);
    expect(model.match(model.index(1, 0), 'display', value, 1, flags)).toHaveLength(1);
  });
});

describe('dropEvent', () => {
  const dragging = (model: WAbstractItemModel, ...rows: number[]) => {
    const source = new WItemSelectionModel(model);
    source.select(rows.map((row) => model.index(row, 0)));
    return { source };
  };

  test.each([
    ['move', 0, 'bdace'],
    ['move', 3, 'acbde'],
    ['move', -1, 'acebd'],
    ['copy', -1, 'abcdebd'],
    ['copy', 4, 'abcdbd'],
  ] as const)('a %s of b and d to row %i gives %s', (action, row, expected) => {
    const model = letters('abcde');
    const checker = new WModelChecker(model);
    expect(model.dropEvent(dragging(model, 1, 3), action, row, 0)).toBe(true);
    expect(columnOf(model).join('')).toBe(expected);
    checker.check();
  });

  test('moves children and roles but no flags, from a sorted proxy to under a leaf of another model', () => {
    const [from, to] = [
      WStandardItemModel.fromRows([['z', 1], branch(['a', 2], ['child', 3])]),
      WStandardItemModel.fromRows([['leaf', 0]]),
    ];
    from.item(1)!.setData('tip', 'toolTip');
    from.item(1)!.setFlags({ selectable: true, editable: true });
    const moved = treeOf(from)[1];
    const proxy = new WSortFilterProxyModel(from);
    proxy.sort(0);
    to.dropEvent(dragging(proxy, 0), 'move', -1, 0, to.index(0, 0));
    const arrived = to.index(0, 0).child(0, 0);
    expect([cellsOf(from), treeOf(to)[0]!.children, arrived.data('toolTip'), arrived.flags()]).toEqual([
      [['z', 1]],
      [moved],
      'tip',
      { selectable: true },
    ]);
  });

  test('loses nothing when a row is dropped into itself, on a model that cannot hold it, or with another type', () => {
    const model = WStandardItemModel.fromRows([branch(['a'], ['b'])]);
    const [before, list] = [treeOf(model), new WStringListModel()];
    expect(model.dropEvent(dragging(model, 0), 'move', -1, 0, model.index(0, 0).child(0, 0))).toBe(false);
    expect(list.dropEvent(dragging(model, 0), 'move', -1, 0)).toBe(false);
    expect(model.dropEvent({ ...dragging(model, 0), mimeType: 'text/plain' }, 'copy', -1, 0)).toBe(false);
    expect([treeOf(model), list.stringList()]).toEqual([before, []]);
  });
});

test('submit makes all edits or none, and honours flags', async () => {
  const rows = [Object.freeze({ n: 1, locked: 0 }), Object.freeze({ n: 2, locked: 0 })];
  const model = new WObjectModel(rows, [
    { id: 'n', editable: true, update: (row, n) => (n === 13 ? undefined : { ...row, n }) },
    'locked',
  ]);
  const submit = (column: number, value: number) =>
    model.submit([
      { index: model.index(0, 0), value: 5 },
      { index: model.index(1, column), value },
    ]);
  expect(await submit(1, 6)).toMatchObject({ problems: [{ edit: 1, code: 'readOnly' }] });
  expect(await submit(0, 13)).toMatchObject({ problems: [{ edit: 1, code: 'invalid' }] });
  expect(model.toArray()).toEqual(rows);
  expect([await submit(0, 6), columnOf(model)]).toEqual([{ ok: true }, [5, 6]]);
});

test('headers move with their columns, and describeColumns fills in the rest', () => {
  const title = new WString('Day');
  const model = WStandardItemModel.fromRows(
    [branch(['top', null], ['below', new WDate(2024, 1, 1)])],
    ['Name', { id: 'day', header: title }],
  );
  model.insertColumn(2);
  model.insertColumn(0);
  model.removeColumn(0);
  expect([model.headerData(1), model.setHeaderData(3, 'x')]).toEqual([title, false]);
  expect(describeColumns(model)).toMatchObject([
    { id: '0', header: 'Name', type: 'text', searchable: true },
    { id: 'day', type: 'date', searchable: false },
    { id: '2', header: '' },
  ]);
  expect(() => describeColumns(WStandardItemModel.fromRows([], [{ id: 'a' }, { id: 'a' }]))).toThrow('Two columns');
  expect(() => describeColumns(WStandardItemModel.fromRows([], [{ id: 'a,b' }]))).toThrow('no comma');
});

test('choices are the leaves, with values that no language changes', () => {
  const model = WStandardItemModel.fromRows(
    [branch(['Spring'], [new WDate(2024, 3, 1)], [1.5]), [1.5]],
    [{ id: 'when' }],
  );
  const choices = listChoices(model, { modelColumn: 'when' }, 'nl');
  expect(choices.map(({ value, label, group }) => [value, label, group])).toEqual([
    ['2024-03-01', '01/03/24', 'Spring'],
    ['1.5', '1,5', 'Spring'],
    ['1.5', '1,5', undefined],
  ]);
  expect([resolvePicks(choices, [{ value: '1.5' }]), resolvePicks(choices, [{ value: 'old', id: '1' }])]).toEqual([
    [choices[1]],
    [choices[2]],
  ]);
  expect(() => listChoices(model, { valueColumn: 'what' })).toThrow('It has when');
  expect(() => listChoices(new WStandardItemModel(10_001, 1), {})).toThrow('at most 10000');
});

import { expect, test } from 'vitest';
import { WColor, WDate, WLocale, WString } from '../../core/index.js';
import {
  describeColumns,
  restoreModel,
  snapshotModel,
  WComputedModel,
  WModelChecker,
  WStandardItemModel,
} from '../index.js';
import { branch, treeOf } from '../testing/tables.js';

test('a model comes back from JSON with its values, roles, flags, columns and children', () => {
  const model = WStandardItemModel.fromRows(
    [branch(['top', 1n], ['below', new WDate(2024, 3, 10)]), [{ tags: ['a'] }, NaN], [null, 0]],
    [
      { id: 'name', header: 'Name', editable: true, choices: [{ value: 'top', label: 'Top' }] },
      { id: 'any', format: '%d', sortable: false },
    ],
  );
  model.setDefaultFlags({ selectable: true, dragEnabled: true });
  model.item(1, 1)!.setData(new WColor(1, 2, 3), 'markerBrushColor');
  model.item(1, 1)!.setData(7, 'user:rank');
  model.item(2)!.setFlags({});
  const snapshot = snapshotModel(model);
  const copy = restoreModel(JSON.parse(JSON.stringify(snapshot)));
  new WModelChecker(copy).check();
  expect([treeOf(copy), describeColumns(copy)]).toEqual([treeOf(model), describeColumns(model)]);
  expect(copy.itemData(copy.index(1, 1))).toEqual(model.itemData(model.index(1, 1)));
  expect([0, 2].map((row) => copy.index(row, 0).flags())).toEqual([model.index(0, 0).flags(), {}]);
  expect(snapshot.details).toHaveLength(2);
});

test('plain cells cost only their values, and titles are translated on the server', () => {
  const locale = new WLocale('nl', { strings: { resolveKey: () => 'Aantal', resolvePluralKey: () => undefined } });
  const model = WStandardItemModel.fromRows([[1], [2]], [{ header: WString.fromJSON({ key: 'count' }) }]);
  expect(snapshotModel(model, locale)).toStrictEqual({
    columns: [{ id: '0', type: 'number', header: 'Aantal' }],
    flags: { selectable: true, editable: false },
    rowCount: 2,
    values: [[1, 2]],
  });
});

test('a model that is too large for a page, or holds code, is refused', () => {
  expect(() => snapshotModel(new WComputedModel(1e7, [{ value: () => 1 }]))).toThrow('WModelResource');
  expect(() => snapshotModel(WStandardItemModel.fromRows([[() => 1]]))).toThrow('plain data');
});

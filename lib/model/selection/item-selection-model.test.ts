import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { WComputedModel, WItemSelectionModel, WSortFilterProxyModel, WStandardItemModel } from '../index.js';
import { allRows, applyChange, change, letters, someRows, WORDS_AND_AMOUNTS } from '../testing/tables.js';

const values = (selection: WItemSelectionModel) => selection.selectedIndexes().map((index) => index.data());

test.each(['the model', 'a proxy'])(
  'rows A to E of %s; select C and D, remove C, sort descending: only D is selected',
  (kind) => {
    const model = kind === 'a proxy' ? new WSortFilterProxyModel(letters('ABCDE')) : letters('ABCDE');
    const selection = new WItemSelectionModel(model);
    selection.select({ top: 2, bottom: 3 });
    model.removeRow(2);
    model.sort(0, 'descending');
    expect([values(selection), selection.isRowSelected(1), selection.selectedRowCount()]).toEqual([['D'], true, 1]);
  },
);

test('stays on the same cells of a tree through any selecting and any changes', () => {
  const command = fc.constantFrom('select', 'deselect', 'toggle', 'clearAndSelect');
  const selecting = fc.record({ command, at: fc.nat(), height: fc.nat(8), left: fc.nat(1), right: fc.nat(1) });
  fc.assert(
    fc.property(someRows, fc.array(fc.oneof(change, selecting), { maxLength: 30, size: 'max' }), (rows, steps) => {
      const model = WStandardItemModel.fromRows(rows, WORDS_AND_AMOUNTS);
      const selection = new WItemSelectionModel(model, 'items');
      // An item stays with its cell by another route than row ids do. The second column's is never replaced.
      const rowOf = (index: ReturnType<typeof model.index>) => model.itemFromIndex(index.sibling(index.row, 1));
      const expected = [new Set(), new Set()];
      for (const step of steps) {
        const firsts = allRows(model);
        if ('type' in step) applyChange(model, step, true);
        else if (firsts.length > 0) {
          const start = firsts[step.at % firsts.length]!;
          const range = {
            parent: start.parent(),
            top: start.row,
            bottom: start.row + step.height,
            left: step.left,
            right: step.right,
          };
          selection.select(range, step.command);
          if (step.command === 'clearAndSelect') for (const set of expected) set.clear();
          for (const index of firsts.filter(
            (first) => first.parent().equals(range.parent) && first.row >= range.top && first.row <= range.bottom,
          )) {
            for (const set of expected.slice(Math.min(step.left, step.right), Math.max(step.left, step.right) + 1)) {
              if (step.command === 'deselect' || (step.command === 'toggle' && set.has(rowOf(index))))
                set.delete(rowOf(index));
              else set.add(rowOf(index));
            }
          }
        }
        const cells = allRows(model).flatMap((first) => [first, first.sibling(first.row, 1)]);
        const wanted = cells.filter((cell) => expected[cell.column]!.has(rowOf(cell)));
        expect(cells.map((cell) => selection.isSelected(cell))).toEqual(cells.map((cell) => wanted.includes(cell)));
        expect(selection.selectedIndexes()).toHaveLength(wanted.length);
      }
    }),
  );
});

test('selects ten million rows as one range, and refuses to list them', () => {
  const model = new WComputedModel(1e7, [{ value: (row) => row }, { value: (row) => row }]);
  const selection = new WItemSelectionModel(model);
  selection.selectAll();
  selection.select(model.index(5_000_000, 1), 'toggle');
  expect(selection.ranges()).toMatchObject([
    { top: 0, bottom: 4_999_999, left: 0, right: 1 },
    { top: 5_000_001, bottom: 9_999_999 },
  ]);
  expect([selection.selectedRowCount(), selection.isSelected(model.index(9_999_999, 1))]).toEqual([9_999_999, true]);
  expect(() => selection.selectedRows()).toThrow('ranges()');
});

test('does not spread over rows that a wider filter brings back', () => {
  const proxy = new WSortFilterProxyModel(letters('abcd'));
  proxy.setFilterRegExp(/[bc]/);
  const selection = new WItemSelectionModel(proxy);
  selection.selectAll();
  proxy.setFilterRegExp(/[acd]/);
  expect(values(selection)).toEqual(['c']);
});

test('follows columns, and skips a cell that is not selectable', () => {
  const model = WStandardItemModel.fromRows([[...'abcd']]);
  const selection = new WItemSelectionModel(model, 'items');
  selection.select({ top: 0, bottom: 0, left: 1, right: 3 });
  model.insertColumn(2);
  model.removeColumns(0, 2);
  expect(values(selection)).toEqual(['c', 'd']);
  model.item(0, 1)!.setFlags({});
  expect([values(selection), selection.isSelected(model.index(0, 1))]).toEqual([['d'], false]);
});

test('signals only real changes, and lets go of the model when a reset empties it', () => {
  const model = letters('ab');
  const selection = new WItemSelectionModel(model);
  const listener = vi.fn();
  selection.selectionChanged.connect(listener);
  selection.select(model.index(0, 0));
  selection.select([model.index(0, 0), letters('xy').index(1, 0), { top: 5, bottom: 9 }]);
  model.appendRow(['c']);
  expect(listener).toHaveBeenCalledTimes(1);
  model.clear();
  model.appendRow(['d']);
  expect([listener.mock.calls.length, selection.hasSelection()]).toEqual([2, false]);
});

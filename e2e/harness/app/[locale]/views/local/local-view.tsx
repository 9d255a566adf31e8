'use client';

import { WTableView, WTreeView } from 'next-weft/components/views';
import { WComputedModel, WStandardItem, WStandardItemModel } from 'next-weft/model';
import { useState } from 'react';

const computed = (rows: number, columns: number) =>
  new WComputedModel(
    rows,
    Array.from({ length: columns }, (_, column) => ({ id: `c${column}`, value: (row) => `${row}:${column}` })),
  );

const editable = (rows: unknown[][], ...ids: string[]) =>
  WStandardItemModel.fromRows(
    rows,
    ids.map((id) => ({ id, editable: true })),
  );

function tree() {
  const model = WStandardItemModel.fromRows([], [{ id: 'name' }, { id: 'size' }]);
  for (let row = 0; row < 100; row++) {
    const node = new WStandardItem(`node ${row}`);
    model.appendRow([node, row]);
    node.appendRows([
      [`leaf ${row}.0`, 1],
      [`leaf ${row}.1`, 2],
    ]);
  }
  return model;
}

/** Its one node gets children when the test calls `deliver`. */
class LazyModel extends WStandardItemModel {
  asked = 0;
  override canFetchMore(parent) {
    return parent.data() === 'folder' && this.rowCount(parent) === 0;
  }
  override fetchMore() {
    this.asked++;
  }
  deliver() {
    this.item(0)!.appendRow(['file']);
  }
}

const CASES = {
  huge: () => ({ model: computed(10_000_000, 3) }),
  wide: () => ({ model: computed(10_000, 50), columns: { c0: { frozen: true } }, selectionBehavior: 'items' }),
  long: () => ({
    model: editable(
      Array.from({ length: 6000 }, (_, row) => [`row ${row}`, row]),
      'name',
      'size',
    ),
  }),
  letters: () => ({
    model: editable(
      [...'ABCDE'].map((letter, row) => [letter, 'x', row % 2]),
      'name',
      'note',
      'odd',
    ),
  }),
  cells: () => ({ ...CASES.letters(), selectionBehavior: 'items' }),
  empty: () => ({ model: editable([], 'name') }),
  tree: () => ({ model: tree(), View: WTreeView }),
  lazy() {
    const model = new LazyModel();
    model.appendRow(['folder']);
    return { model, View: WTreeView };
  },
  roles() {
    const item = new WStandardItem('<b>Docs</b>', {
      link: '/en/views/local?case=letters',
      toolTip: 'The manual',
      decoration: 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>',
      styleClass: 'marked',
    });
    const box = new WStandardItem('Agreed');
    box.setCheckable(true);
    return {
      model: WStandardItemModel.fromRows(
        [[item, box, new WStandardItem('Trap', { link: 'javascript:alert(1)' })]],
        ['a', 'b', 'c'],
      ),
    };
  },
};

export function LocalView({ name }: { name: keyof typeof CASES }) {
  const [{ View = WTableView, ...props }] = useState(CASES[name]);
  return (
    <>
      <h1>Views</h1>
      <View
        {...props}
        label="Test"
        width="min(700px, 100%)"
        height={480}
        ref={(view) => void Object.assign(window, { view })}
      />
      <button type="button">After</button>
    </>
  );
}

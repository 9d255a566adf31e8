import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WModelIndex } from '../items/model-index.js';
import { WStandardItemModel } from '../standard/standard-item-model.js';
import { WStandardItem } from '../standard/standard-item.js';
import { RowMap } from './row-map.js';

type Node = { toggled: boolean; children: Node[] };
const nodes = (depth: number): fc.Arbitrary<Node[]> =>
  depth === 0
    ? fc.constant([])
    : fc.array(fc.record({ toggled: fc.boolean(), children: nodes(depth - 1) }), { maxLength: 4 });

test('places, rows and runs agree with a plain walk of any tree', () => {
  fc.assert(
    fc.property(nodes(4), fc.nat(3), fc.nat(30), fc.nat(30), (tree, depth, first, length) => {
      const model = new WStandardItemModel(0, 1);
      const fill = (parent: WStandardItem, children: Node[]) =>
        children.forEach((node) => {
          const item = new WStandardItem('node');
          parent.appendRow([item]);
          fill(item, node.children);
        });
      fill(model.invisibleRootItem(), tree);
      const map = new RowMap(() => model);
      map.expandToDepth(depth);

      const shown: WModelIndex[] = [];
      const hidden: WModelIndex[] = [];
      const walk = (parent: WModelIndex, children: Node[], shows: boolean) =>
        children.forEach((node, row) => {
          const index = model.index(row, 0, parent);
          (shows ? shown : hidden).push(index);
          if (node.toggled) map.toggle(model.rowId(index)!);
          walk(index, node.children, shows && node.toggled !== index.depth() <= depth);
        });
      walk(WModelIndex.root, tree, true);

      const idAt = (row: number, parent: WModelIndex) => model.rowId(model.index(row, 0, parent));
      const ids = shown.map((index) => model.rowId(index));
      expect(map.count).toBe(shown.length);
      expect(shown.map((index) => map.placeOf(index))).toEqual([...shown.keys()]);
      expect(hidden.filter((index) => map.placeOf(index) >= 0)).toEqual([]);
      expect(shown.map((_, place) => idAt(map.at(place)!.row, map.at(place)!.parent))).toEqual(ids);
      const inRuns = map
        .runs(first, first + length)
        .flatMap((run) =>
          Array.from({ length: run.last - run.first + 1 }, (_, at) => idAt(run.first + at, run.parent)),
        );
      expect(inRuns).toEqual(ids.slice(first, first + length + 1));
    }),
  );
});

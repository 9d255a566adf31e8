import type { Signal } from '../../core/signal.js';
import type { WAbstractItemModel } from '../items/abstract-item-model.js';
import { lineage, WModelIndex } from '../items/model-index.js';
import type { ModelSpan } from '../items/model-signals.js';
import { asString } from '../values/as-string.js';
import {
  breach,
  compareCopy,
  copyCell,
  copyTable,
  placeOf,
  type CellCopy,
  type CheckBounds,
  type TableCopy,
} from './model-copy.js';

/** How many rows are followed through a layout change by their raw indexes. */
const MAX_FOLLOWED_ROWS = 100;

/** How much of a model a WModelChecker looks at. Beyond that it checks counts and corners. */
export interface WModelCheckerOptions {
  /** The most cells that it copies at one level of the model. Default: 100,000. */
  maxCells?: number;
  /** The most levels that it goes down. Default: 10. */
  maxDepth?: number;
}

/**
 * Tests a model of your own. It reads the model as a view does, and from then on follows only its signals. Change the
 * model and call `check()`: wherever the model breaks the contract, an error says what is wrong and at which cell.
 */
export class WModelChecker {
  readonly #model: WAbstractItemModel;
  readonly #bounds: CheckBounds;
  readonly #disconnects: (() => void)[];
  /** The changes that have begun and not ended. */
  readonly #open: string[] = [];
  #copy: TableCopy;
  #followed: { rawIndex: unknown; text: string }[] = [];

  /** It checks the model as it is now, and throws if that fails. */
  constructor(model: WAbstractItemModel, { maxCells = 100_000, maxDepth = 10 }: WModelCheckerOptions = {}) {
    this.#model = model;
    this.#bounds = { maxCells, maxDepth };
    this.#copy = this.#read();
    this.#disconnects = [
      ...this.#followShape('rows', 1, model.rowsAboutToBeInserted, model.rowsInserted),
      ...this.#followShape('rows', -1, model.rowsAboutToBeRemoved, model.rowsRemoved),
      ...this.#followShape('columns', 1, model.columnsAboutToBeInserted, model.columnsInserted),
      ...this.#followShape('columns', -1, model.columnsAboutToBeRemoved, model.columnsRemoved),
      model.dataChanged.connect((topLeft, bottomRight) => this.#dataChanged(topLeft, bottomRight)),
      model.headerDataChanged.connect((orientation, first, last) => {
        const count = orientation === 'horizontal' ? model.columnCount() : model.rowCount();
        if (!(first >= 0 && first <= last && last < count))
          breach(model, `headerDataChanged names sections ${first} to ${last} of ${count}.`);
      }),
      model.layoutAboutToBeChanged.connect(() => this.#beforeLayout()),
      model.layoutChanged.connect((hint) => this.#afterLayout(hint === 'sort')),
      model.modelReset.connect(() => (this.#copy = this.#read())),
    ];
  }

  /** Throws if the model is not what its signals have made it, or if its indexes do not hold together. */
  check(): void {
    if (this.#open.length > 0) breach(this.#model, `${this.#open.join(' and ')} began, but did not end.`);
    compareCopy(this.#model, this.#copy);
    this.#read();
  }

  /** Stops listening to the model. */
  disconnect(): void {
    for (const disconnect of this.#disconnects) disconnect();
  }

  #read(): TableCopy {
    return copyTable(this.#model, WModelIndex.root, this.#bounds);
  }

  #copyUnder(parent: WModelIndex): TableCopy | undefined {
    return lineage(parent).reduce<TableCopy | undefined>(
      (copy, { row, column }) => copy?.rows?.[row]?.[column]?.below,
      this.#copy,
    );
  }

  #end(change: string): void {
    if (this.#open.pop() !== change) breach(this.#model, `${change} ended without the signal that goes before it.`);
  }

  #followShape(
    axis: 'rows' | 'columns',
    sign: 1 | -1,
    before: Signal<ModelSpan>,
    after: Signal<ModelSpan>,
  ): (() => void)[] {
    const model = this.#model;
    const name = (parent: WModelIndex, first: number, last: number): string =>
      `${sign > 0 ? 'inserting' : 'removing'} ${axis} ${first} to ${last} under ${placeOf(parent)}`;
    const countUnder = (parent: WModelIndex): number =>
      axis === 'rows' ? model.rowCount(parent) : model.columnCount(parent);
    const counts: number[] = [];
    return [
      before.connect((parent, first, last) => {
        const count = countUnder(parent);
        const told = this.#copyUnder(parent)?.[axis === 'rows' ? 'rowCount' : 'columnCount'] ?? count;
        if (count !== told)
          breach(
            model,
            `before ${name(parent, first, last)} there are ${count}, not ${told}. Call the begin method first.`,
          );
        if (sign > 0 ? first > count : last >= count)
          breach(model, `${name(parent, first, last)} is out of bounds: there are ${count}.`);
        counts.push(count);
        this.#open.push(name(parent, first, last));
      }),
      after.connect((parent, first, last) => {
        this.#end(name(parent, first, last));
        const expected = (counts.pop() ?? 0) + sign * (last - first + 1);
        if (countUnder(parent) !== expected)
          breach(model, `after ${name(parent, first, last)} there are ${countUnder(parent)}, not ${expected}.`);
        const copy = this.#copyUnder(parent);
        if (copy) this.#reshape(copy, axis, sign, [parent, first, last]);
      }),
    ];
  }

  #reshape(copy: TableCopy, axis: 'rows' | 'columns', sign: number, [parent, first, last]: ModelSpan): void {
    const count = last - first + 1;
    copy[axis === 'rows' ? 'rowCount' : 'columnCount'] += sign * count;
    if (copy.rowCount * copy.columnCount > this.#bounds.maxCells) copy.rows = undefined;
    const cell = (row: number, column: number): CellCopy => copyCell(this.#model, row, column, parent, this.#bounds);
    const spliced = <Part>(parts: Part[], make: (position: number) => Part): Part[] => [
      ...parts.slice(0, first),
      ...Array.from({ length: sign > 0 ? count : 0 }, (_, offset) => make(first + offset)),
      ...parts.slice(sign > 0 ? first : last + 1),
    ];
    copy.rows &&=
      axis === 'rows'
        ? spliced(copy.rows, (row) => Array.from({ length: copy.columnCount }, (_, column) => cell(row, column)))
        : copy.rows.map((cells, row) => spliced(cells, (column) => cell(row, column)));
  }

  #dataChanged(topLeft: WModelIndex, bottomRight: WModelIndex): void {
    const model = this.#model;
    const parent = topLeft.parent();
    const isCell = ({ model: owner, row, column }: WModelIndex): boolean =>
      owner === model && model.hasIndex(row, column, parent);
    const isOrdered = topLeft.row <= bottomRight.row && topLeft.column <= bottomRight.column;
    if (!isCell(topLeft) || !isCell(bottomRight) || !isOrdered || !bottomRight.parent().equals(parent)) {
      breach(
        model,
        `dataChanged from ${placeOf(topLeft)} to ${placeOf(bottomRight)} is no rectangle under one parent.`,
      );
    }
    this.#copyUnder(parent)
      ?.rows?.slice(topLeft.row, bottomRight.row + 1)
      .forEach((cells, offset) => {
        for (const [column, cell] of cells.entries()) {
          if (column >= topLeft.column && column <= bottomRight.column)
            cell.value = model.dataAt(topLeft.row + offset, column, 'display', parent);
        }
      });
  }

  #beforeLayout(): void {
    const model = this.#model;
    this.#open.push('a layout change');
    const length = model.hasChildren() ? Math.min(model.rowCount(), MAX_FOLLOWED_ROWS) : 0;
    this.#followed = Array.from({ length }, (_, row) => model.index(row, 0))
      .map((index) => ({ rawIndex: model.toRawIndex(index), text: asString(index.data()) }))
      .filter(({ rawIndex }) => rawIndex != null);
  }

  #afterLayout(isSort: boolean): void {
    const model = this.#model;
    this.#end('a layout change');
    if (isSort && model.rowCount() !== this.#copy.rowCount) breach(model, 'a sort changed the number of rows.');
    // A model whose rows are elsewhere may lose sight of a row, or bring newer data with the new order.
    for (const { rawIndex, text } of model.locateRows ? [] : this.#followed) {
      const index = model.fromRawIndex(rawIndex);
      if (index.isValid() ? asString(index.data()) !== text : isSort) {
        breach(model, `the raw index of "${text}" does not lead back to that cell after a layout change.`);
      }
    }
    this.#copy = this.#read();
  }
}

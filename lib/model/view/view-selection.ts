import type { WModelIndex } from '../items/model-index.js';
import type { SelectionCommand, WItemSelectionModel, WSelectionRange } from '../selection/item-selection-model.js';
import type { Position } from './keyboard.js';
import type { Bookmark, ViewEngine } from './view-engine.js';

/** How much a user can select: nothing, one row or cell, or any number with Shift and Ctrl. */
export type SelectionMode = 'none' | 'single' | 'extended';

/** The keys held with a click or an arrow. */
export interface SelectionKeys {
  /** Shift: from the anchor to here. */
  extends?: boolean;
  /** Ctrl: keep what was selected. */
  adds?: boolean;
}

/** Runs of consecutive numbers, as first and last. */
export function toRuns(numbers: Iterable<number>): [number, number][] {
  const runs: [number, number][] = [];
  for (const number of Float64Array.from(numbers).sort()) {
    const run = runs.at(-1);
    if (run?.[1] === number - 1) run[1] = number;
    else runs.push([number, number]);
  }
  return runs;
}

/**
 * Turns clicks and keys into a selection. That is kept on the model that the view was given, so views with different
 * sorts, filters and column orders can share it.
 */
export class ViewSelection {
  readonly #engine: ViewEngine;
  #model: WItemSelectionModel;
  #mode: SelectionMode;
  #anchor: (Bookmark & { column: number }) | undefined;
  /** What a range is added to, when its anchor was set with Ctrl. */
  #base: WSelectionRange[] = [];

  constructor(engine: ViewEngine, model: WItemSelectionModel, mode: SelectionMode) {
    this.#engine = engine;
    this.#model = model;
    this.#mode = mode;
  }

  get model(): WItemSelectionModel {
    return this.#model;
  }

  get mode(): SelectionMode {
    return this.#mode;
  }

  get selectsRows(): boolean {
    return this.#model.selectionBehavior() === 'rows';
  }

  configure(model: WItemSelectionModel, mode: SelectionMode): void {
    this.#model = model;
    this.#mode = mode;
    this.#engine.redraw();
  }

  /** Selects as a click on a cell does. */
  choose(position: Position, keys: SelectionKeys = {}): void {
    if (this.#mode === 'none' || position.row < 0) return;
    const engine = this.#engine;
    if (keys.extends && this.#mode === 'extended' && this.#anchor) {
      const found = engine.placeOf(this.#anchor.id);
      const from = { row: found < 0 ? this.#anchor.place : found, column: this.#anchor.column };
      this.#model.select([...this.#base, ...this.#rangesBetween(from, position)], 'clearAndSelect');
      return;
    }
    const wasSelected = this.#model.isSelected(engine.indexAt(position));
    let command: SelectionCommand = 'clearAndSelect';
    if (keys.adds && (wasSelected || this.#mode === 'extended')) command = 'toggle';
    this.#anchor = { ...engine.bookmark(position.row), column: position.column };
    this.#model.select(this.#rangesBetween(position, position), command);
    this.#base = command === 'toggle' ? this.#model.ranges() : [];
  }

  /** Makes a cell the start of the next range, unless there is one already. */
  ensureAnchor(position: Position): void {
    if (position.row >= 0) this.#anchor ??= { ...this.#engine.bookmark(position.row), column: position.column };
  }

  /** To call when rows have come, gone or moved, since `#base` holds their numbers. */
  forgetBase(): void {
    this.#base = [];
  }

  /** Selects a rectangle of the view, and nothing else. */
  selectBetween(from: Position, to: Position): void {
    if (this.#mode === 'extended') this.#model.select(this.#rangesBetween(from, to), 'clearAndSelect');
  }

  /** Selects every row that shows. */
  selectAll(): void {
    const { rows, layout } = this.#engine;
    this.selectBetween({ row: 0, column: 0 }, { row: rows.count - 1, column: layout.placed.length - 1 });
  }

  /** The places and positions that the selection reaches into, in the view's order. */
  extent(): { rows: number[]; columns: number[] } {
    const { data, rows, layout } = this.#engine;
    const ranges = this.#model.ranges();
    const columns = layout.placed
      .filter(({ column: { number } }) => ranges.some(({ left, right }) => number >= left && number <= right))
      .map(({ position }) => position);
    const places = new Set<number>();
    for (const { parent, top, bottom } of ranges) {
      for (let row = top; row <= bottom; row++)
        places.add(rows.placeOf(data.fromSource(data.source.index(row, 0, parent))));
    }
    places.delete(-1);
    return { rows: [...places].sort((a, b) => a - b), columns };
  }

  #rangesBetween(from: Position, to: Position): WSelectionRange[] {
    const { data, rows, layout } = this.#engine;
    const placed = layout.placed.slice(Math.min(from.column, to.column), Math.max(from.column, to.column) + 1);
    const sides = this.selectsRows
      ? [{}]
      : toRuns(placed.map(({ column }) => column.number)).map(([left, right]) => ({ left, right }));
    const rangesOf = (parent: WModelIndex, top: number, bottom: number): WSelectionRange[] =>
      sides.map((side) => ({ parent, top, bottom, ...side }));

    return rows.runs(Math.min(from.row, to.row), Math.max(from.row, to.row)).flatMap(({ parent, first, last }) => {
      const sourceParent = data.toSource(parent);
      if (data.shown === data.source) return rangesOf(parent, first, last);
      const length = last - first + 1;
      if (length === data.source.rowCount(sourceParent)) return rangesOf(sourceParent, 0, length - 1);
      const sourceRows = Array.from({ length }, (_, at) => data.toSource(data.shown.index(first + at, 0, parent)).row);
      return toRuns(sourceRows).flatMap(([top, bottom]) => rangesOf(sourceParent, top, bottom));
    });
  }
}

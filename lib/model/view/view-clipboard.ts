import { WString } from '../../core/string.js';
import type { WModelIndex } from '../items/model-index.js';
import { MAX_CLIPBOARD_CELLS, toClipboardText } from './clipboard-text.js';
import type { ViewEditing } from './view-editing.js';
import type { ViewEngine } from './view-engine.js';
import { toRuns, type ViewSelection } from './view-selection.js';
import type { WriteTarget } from './write-cells.js';

/** Some rows and columns of the view, in its order. */
export interface Block {
  rows: number[];
  columns: number[];
}

/** Copy, paste and clear, as in a spreadsheet. A paste changes all its cells or none. */
export class ViewClipboard {
  readonly #engine: ViewEngine;
  readonly #selection: ViewSelection;
  readonly #editing: ViewEditing;

  constructor(engine: ViewEngine, selection: ViewSelection, editing: ViewEditing) {
    this.#engine = engine;
    this.#selection = selection;
    this.#editing = editing;
  }

  /** The selection as text, or else the current cell. It is a promise only if rows must be fetched first. */
  copy(withHeaders = false): string | Promise<string | undefined> | undefined {
    const block = this.#selectedBlock();
    if (!block) return undefined;
    const { layout } = this.#engine;
    const isSelected = this.#selectionTest();
    const textOf = (index: WModelIndex): string => {
      const found = isSelected(index) ? this.#editing.delegateFor(index) : undefined;
      return found?.delegate.clipboardText(index, found.context) ?? '';
    };
    const text = (): string => {
      const headers = withHeaders ? [block.columns.map((position) => layout.placed[position]?.column.title ?? '')] : [];
      const rows = block.rows.map((row) =>
        block.columns.map((column) => textOf(this.#engine.indexAt({ row, column }))),
      );
      return toClipboardText([...headers, ...rows]);
    };
    return this.load(block)?.then((isLoaded) => (isLoaded ? text() : undefined)) ?? text();
  }

  /** Writes text into the cells from the selection's corner on. One value fills every selected cell. */
  paste(text: string): Promise<void> {
    return this.#edit((code, target) => code.pasteCells(target, text));
  }

  /** Empties the selected cells that can be edited. */
  clear(): Promise<void> {
    return this.#edit((code, target) => code.clearCells(target));
  }

  /** Says that a copy or paste is past the limits. */
  refuseAsTooLarge(): void {
    const { data, layout } = this.#engine;
    const rows = Math.min(data.maxRows, Math.floor(MAX_CLIPBOARD_CELLS / layout.placed.length));
    this.#engine.tell({ text: WString.tr('Weft.ItemView.TooManyRows', rows) });
  }

  /** Undefined if the rows are at hand; else resolves with whether they came. */
  load({ rows }: Block): Promise<boolean> | undefined {
    const engine = this.#engine;
    const missing = (): number[] => rows.filter((place) => !engine.data.isLoaded(engine.rowIndex(place)));
    const wanted = missing();
    if (wanted.length === 0) return undefined;
    const { query } = engine.data;
    return engine.data.load(toRuns(wanted).flatMap(([first, last]) => engine.rows.runs(first, last))).then(() => {
      // After another sort, the same places are other rows.
      const isLoaded = engine.data.query === query && missing().length === 0;
      if (!isLoaded) engine.tell({ text: WString.tr('Weft.ItemView.NotLoaded') });
      return isLoaded;
    });
  }

  #selectionTest(): (index: WModelIndex) => boolean {
    const { model } = this.#selection;
    return this.#isCurrentSelected() ? (index) => model.isSelected(index) : () => true;
  }

  /** With the focus on a cell outside the selection, that cell is what the user means. */
  #isCurrentSelected(): boolean {
    const { current } = this.#engine;
    const { model } = this.#selection;
    return current.row < 0 ? model.hasSelection() : model.isSelected(this.#engine.indexAt(current));
  }

  #selectedBlock(): Block | undefined {
    const { current, data } = this.#engine;
    if (!this.#isCurrentSelected())
      return current.row < 0 ? undefined : { rows: [current.row], columns: [current.column] };
    const block = this.#selection.model.selectedRowCount() > data.maxRows ? undefined : this.#selection.extent();
    if (block && block.rows.length * block.columns.length <= MAX_CLIPBOARD_CELLS) return block;
    this.refuseAsTooLarge();
    return undefined;
  }

  /** The cells are noted at once, since the user may move on while the code for writing them is fetched. */
  async #edit(write: (code: typeof import('./write-cells.js'), target: WriteTarget) => Promise<void>): Promise<void> {
    const engine = this.#engine;
    const selection = this.#selection;
    const selected = engine.current.row >= 0 ? this.#selectedBlock() : undefined;
    if (!selected) return;
    // Where whole rows are selected, a paste or Delete means only the column with the focus.
    const block = selection.selectsRows ? { ...selected, columns: [engine.current.column] } : selected;
    const isSelected = this.#selectionTest();
    const isMeant = selection.selectsRows
      ? block.rows.map(() => [true])
      : block.rows.map((row) => block.columns.map((column) => isSelected(engine.indexAt({ row, column }))));
    const { query } = engine.data;
    const code = await import('./write-cells.js').catch(() => undefined);
    if (!code || query !== engine.data.query) return engine.tell({ text: WString.tr('Weft.ItemView.NotLoaded') });
    await write(code, { engine, selection, editing: this.#editing, clipboard: this, block, isMeant });
  }
}

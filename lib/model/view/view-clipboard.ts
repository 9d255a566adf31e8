import { WString } from '../../core/string.js';
import { editProblem } from '../items/cell-edits.js';
import type { WModelIndex } from '../items/model-index.js';
import { fromClipboardText, MAX_CLIPBOARD_CELLS, toClipboardText } from './clipboard-text.js';
import type { Position } from './keyboard.js';
import type { CellChange, ViewEditing } from './view-editing.js';
import type { ViewEngine } from './view-engine.js';
import { toRuns, type ViewSelection } from './view-selection.js';

/** Some rows and columns of the view, in its order. */
interface Block {
  rows: number[];
  columns: number[];
}

const sequence = (first: number, length: number): number[] => Array.from({ length }, (_, at) => first + at);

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
    return this.#load(block)?.then((isLoaded) => (isLoaded ? text() : undefined)) ?? text();
  }

  /** Writes text into the cells from the selection's corner on. One value fills every selected cell. */
  async paste(text: string): Promise<void> {
    const engine = this.#engine;
    const cells = fromClipboardText(text);
    if (!cells || cells.length > engine.data.maxRows) return this.#tooMany();
    const width = cells.reduce((widest, { length }) => Math.max(widest, length), 0);
    const selected = cells.length > 0 && engine.current.row >= 0 ? this.#editedBlock() : undefined;
    if (!selected) return;
    if (cells.length === 1 && width === 1) {
      const isSelected = this.#selectionTest();
      return void (await this.#write(selected, (index) => (isSelected(index) ? cells[0]?.[0] : undefined)));
    }

    const { placed } = engine.layout;
    const [row = 0] = selected.rows;
    // Whole rows that were copied go back into whole rows, wherever the focus is.
    const [column = 0] = this.#selection.selectsRows && width === placed.length ? [] : selected.columns;
    const end = { row: row + cells.length - 1, column: column + width - 1 };
    if (end.row >= engine.rows.count || end.column >= placed.length) {
      return engine.tell({ text: WString.tr('Weft.ItemView.DoesNotFit', cells.length, width) });
    }
    this.#selection.selectBetween({ row, column }, end);
    const block = { rows: sequence(row, cells.length), columns: sequence(column, width) };
    await this.#write(block, (_, at) => cells[at.row - row]?.[at.column - column]);
  }

  /** Empties the selected cells that can be edited. */
  async clear(): Promise<void> {
    const block = this.#editedBlock();
    const isSelected = this.#selectionTest();
    if (block) await this.#write(block, (index) => (isSelected(index) && index.flags().editable ? '' : undefined));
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
    this.#tooMany();
    return undefined;
  }

  /** Where whole rows are selected, a paste or Delete means only the column with the focus. */
  #editedBlock(): Block | undefined {
    const block = this.#selectedBlock();
    return block && this.#selection.selectsRows ? { rows: block.rows, columns: [this.#engine.current.column] } : block;
  }

  #tooMany(): void {
    const { data, layout } = this.#engine;
    const rows = Math.min(data.maxRows, Math.floor(MAX_CLIPBOARD_CELLS / layout.placed.length));
    this.#engine.tell({ text: WString.tr('Weft.ItemView.TooManyRows', rows) });
  }

  /** Undefined if the rows are at hand; else resolves with whether they came. */
  #load({ rows }: Block): Promise<boolean> | undefined {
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

  async #write(block: Block, textFor: (index: WModelIndex, at: Position) => string | undefined): Promise<void> {
    const engine = this.#engine;
    const loading = this.#load(block);
    if (loading && !(await loading)) return;
    const validators = this.#editing.loadValidators();
    if (validators && !(await validators)) return engine.tell({ text: WString.tr('Weft.ItemView.NotLoaded') });
    const refuse = ({ row, column }: Position, reason: WString): void => {
      const title = engine.layout.placed[column]?.column.title ?? '';
      engine.tell({ text: WString.tr('Weft.ItemView.NothingChanged', row + 1, title, reason) });
    };
    const entries: { change: CellChange; at: Position }[] = [];
    for (const at of block.rows.flatMap((row) => block.columns.map((column) => ({ row, column })))) {
      const index = engine.indexAt(at);
      const changes = this.#changesFor(index, textFor(index, at));
      if (!Array.isArray(changes)) return refuse(at, changes);
      entries.push(...changes.map((change) => ({ change, at })));
    }
    const outcome = await this.#editing.save(entries.map(({ change }) => change));
    const problem = outcome.ok ? undefined : outcome.problems[0];
    const at = entries[problem?.edit ?? -1]?.at;
    if (problem && at) refuse(at, problem.message);
    else engine.tell(problem && { text: problem.message });
  }

  #changesFor(index: WModelIndex, text: string | undefined): CellChange[] | WString {
    const found = this.#editing.delegateFor(index);
    // A read-only cell is no obstacle to pasting what it already holds.
    if (text === undefined || !found || text === found.delegate.clipboardText(index, found.context)) return [];
    const { editable, userCheckable } = index.flags();
    const state = editable || userCheckable ? found.delegate.editStateFromText(text, index, found.context) : undefined;
    return state === undefined ? editProblem('readOnly').message : this.#editing.changesFor(index, state);
  }
}

import { WString } from '../../lib/core/string.js';
import type { KeyPress } from '../../lib/model/view/keyboard.js';
import type { DraggedRows } from '../../lib/model/view/view-drop.js';
import type { Drag } from './drag-and-drop.js';
import type { Point } from './edge-scroll.js';
import { followPointer, swallowNextClick, type FoundCell } from './grid-dom.js';
import { codeOnDemand } from './code-on-demand.js';
import type { View } from './view-context.js';

const dragCode = codeOnDemand(() => import('./drag-and-drop.js'));

/** A pointer that has moved less is clicking. */
const DRAG_DISTANCE = 5;

const views = new WeakMap<Element, View>();
/** The rows that Ctrl+X picked up. They are the page's, since they may be put down in another view. */
let carried: Promise<DraggedRows | undefined> | undefined;

/** Lets a drag find the view under the pointer. */
export function registerGrid(grid: Element, view: View): void {
  views.set(grid, view);
}

function loadFor(view: View): Promise<typeof dragCode.module> {
  return dragCode.load().catch(() => void view.engine.tell({ text: WString.tr('Weft.ItemView.NotLoaded') }));
}

/** Watches a press on a header or a row. Once it moves, the code for dragging is fetched and takes over. */
export function startDrag(view: View, cell: FoundCell, { clientX, clientY }: Point): void {
  let drag: Promise<Drag | undefined> | undefined;
  followPointer(
    (event) => {
      if (!drag && Math.hypot(event.clientX - clientX, event.clientY - clientY) < DRAG_DISTANCE) return;
      drag ??= loadFor(view).then((code) => code?.beginDrag(view, cell, (grid) => views.get(grid)));
      void drag.then((begun) => begun?.move(event));
    },
    (lift) => {
      if (drag) swallowNextClick();
      void drag?.then((begun) => begun?.end(lift));
    },
  );
}

/** Dragging by keyboard: Ctrl+X picks rows up, Ctrl+V puts them after the current row, and with Shift before it. */
export function carryByKey(view: View, key: string, { ctrlKey, metaKey, shiftKey, altKey }: KeyPress): boolean {
  const { engine, settings } = view;
  const { row } = engine.current;
  const isCommand = ctrlKey || metaKey;
  if (isCommand && key === 'x' && settings.dragEnabled && engine.rowIndex(row).flags().dragEnabled) {
    engine.tell({ text: WString.tr('Weft.ItemView.PickedUp'), isHint: true });
    carried = loadFor(view).then((code) => code?.pickUpRows(view, row));
    return true;
  }
  const drops = Boolean(isCommand) && key === 'v' && settings.dropsEnabled;
  if (!carried || !(drops || key === 'Escape' || (isCommand && key === 'c'))) return false;
  void carried.then((rows) => {
    if (rows?.from.engine.notice?.isHint) rows.from.engine.tell(undefined);
    const side = shiftKey ? 'before' : altKey && settings.isTree ? 'on' : 'after';
    if (rows && drops) dragCode.module?.dropRowsOn(view, rows, { place: row < 0 ? undefined : row, side }, 'move');
  });
  carried = undefined;
  return key !== 'c';
}

import { eachFrame, scrollAtEdge, type Point } from './edge-scroll.js';
import { cellOf, followPointer } from './grid-dom.js';
import { HEADER_HEIGHT, type View } from './view-context.js';

/** Extends the selection from the current cell to wherever the pressed mouse goes, scrolling at the edges. */
export function selectByDragging({ engine, selection }: View, grid: HTMLElement): void {
  let last = engine.current;
  let pointer: Point | undefined;
  let hasLeftCell = false;

  function extend({ clientX, clientY }: Point): void {
    const { left, top } = grid.getBoundingClientRect();
    const x = Math.max(1, Math.min(clientX - left - grid.clientLeft, grid.clientWidth - 2)) + left + grid.clientLeft;
    const y = Math.max(0, Math.min(clientY - top - HEADER_HEIGHT, engine.scroll.viewport - 1));
    const row = Math.min(engine.scroll.rowAt(y), engine.rows.count - 1);
    const header = [...grid.querySelectorAll('[role=columnheader]')].find((other) => {
      const box = other.getBoundingClientRect();
      return x >= box.left && x < box.right;
    });
    const column = cellOf(header ?? null)?.column ?? last.column;
    if (row === last.row && column === last.column) return;
    last = { row, column };
    hasLeftCell = true;
    selection.choose(last, { extends: true });
  }

  const stop = eachFrame(() => {
    if (!pointer) return;
    // A trembling click on a cell at the edge must not scroll.
    if (hasLeftCell) scrollAtEdge(grid, pointer);
    extend(pointer);
  });
  followPointer((event) => extend((pointer = event)), stop);
}

import { limitWidth } from '../../lib/model/view/column-layout.js';
import type { WViewColumn } from '../../lib/model/view/view-columns.js';
import type { Drag } from './drag-and-drop.js';
import { cellOf, directionOf } from './grid-dom.js';
import type { View } from './view-context.js';

/** The widths so far, with the columns before this header fixed as they are, so that its start edge stays put. */
function widthsBefore({ engine }: View, header: Element): Record<string, number> {
  const widths = { ...engine.arrangement.widths };
  for (let other = header.previousElementSibling; other; other = other.previousElementSibling) {
    const id = engine.layout.placed[cellOf(other)?.column ?? -1]?.column.id;
    if (id !== undefined) widths[id] = Math.round(other.getBoundingClientRect().width);
  }
  return widths;
}

/** Begins to drag the edge of a header. */
export function beginResize(view: View, { id }: WViewColumn, header: Element, startX: number): Drag {
  const { engine } = view;
  const { widths: original = {} } = engine.arrangement;
  const widths = widthsBefore(view, header);
  const { width } = header.getBoundingClientRect();
  const sign = directionOf(header) === 'rtl' ? -1 : 1;
  return {
    move: ({ clientX }) =>
      engine.arrange({ widths: { ...widths, [id]: limitWidth(width + sign * (clientX - startX)) } }, false),
    end: (lift) => engine.arrange(lift ? {} : { widths: original }),
  };
}

/** Makes a column as wide as its title and the cells that are drawn. */
export function fitColumn(view: View, { id }: WViewColumn, header: Element): void {
  const range = document.createRange();
  const widthOf = (element: Element): number => {
    range.selectNodeContents(element);
    return range.getBoundingClientRect().width;
  };
  const grid = header.closest('.Wt-itemview-grid');
  const cells =
    grid?.querySelectorAll(`[role=gridcell][aria-colindex="${header.getAttribute('aria-colindex')}"]`) ?? [];
  const needed = [...cells].map((cell) => {
    // A tree's first cell has its text in a box that fills the rest of the cell.
    const text = cell.hasAttribute('data-lead') ? cell.lastElementChild : null;
    return text ? cell.clientWidth - text.clientWidth + widthOf(text) : widthOf(cell) + 24;
  });
  const title = widthOf(header.querySelector('span') ?? header) + 68;
  view.engine.arrange({ widths: { ...widthsBefore(view, header), [id]: limitWidth(Math.max(title, ...needed) + 2) } });
}

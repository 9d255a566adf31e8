import { memo, type CSSProperties, type MouseEvent, type ReactNode, type RefObject } from 'react';
import { asString } from '../../lib/model/values/as-string.js';
import type { ColumnWindow } from '../../lib/model/view/column-layout.js';
import type { WViewColumn } from '../../lib/model/view/view-columns.js';
import { fitToContent, startResize } from './drag-start.js';
import { hrefWith, opensElsewhere, type ViewContext } from './view-context.js';
import { ViewIcon } from './view-icon.js';
import type { ViewPopupsHandle } from './view-popups.js';

/** A column that is drawn, with the attributes that its header and all its cells share. */
export interface DrawnColumn {
  column: WViewColumn;
  position: number;
  align: string | undefined;
  frozen: string | undefined;
  style: CSSProperties | undefined;
}

/** Works out once what each cell of a column would otherwise work out again. */
export function drawnColumns({ cells }: ColumnWindow<WViewColumn>): DrawnColumn[] {
  return cells.map(({ placed: { column, position, frozen, start }, track }, at) => ({
    column,
    position,
    align: column.align === 'start' ? undefined : column.align,
    frozen: frozen ? (cells[at + 1]?.placed.frozen ? '' : 'last') : undefined,
    style: frozen ? { insetInlineStart: start } : track === undefined ? undefined : { gridColumnStart: track },
  }));
}

interface ViewHeaderProps {
  context: ViewContext;
  columns: DrawnColumn[];
  popups: RefObject<ViewPopupsHandle | null>;
}

function headerCell(
  { context, popups }: ViewHeaderProps,
  { column, position, align, frozen, style }: DrawnColumn,
): ReactNode {
  const { view, tr, isLive } = context;
  const { engine } = view;
  const { sort, filters } = engine.data.query;
  const rank = sort.findIndex((key) => key.column === column.id);
  const order = sort[rank]?.order;
  const isFiltered = filters.some((filter) => filter.column === column.id);
  const isCurrent = engine.current.row < 0 && engine.current.column === position;
  const canSort = view.canSort(column);
  const sortHref = canSort ? hrefWith(context, { sort: view.sortAfterClick(column, false) }) : undefined;
  const filterHref = !isLive && view.canFilter(column) ? hrefWith(context, { filterForm: column.id }) : undefined;
  const Title = sortHref === undefined ? 'div' : 'a';
  const headerOf = (event: { currentTarget: Element }): Element =>
    event.currentTarget.parentElement ?? event.currentTarget;

  function onTitleClick(event: MouseEvent): void {
    if (!canSort || opensElsewhere(event)) return;
    event.preventDefault();
    engine.setQuery({ sort: view.sortAfterClick(column, event.shiftKey || event.ctrlKey || event.metaKey) });
  }
  return (
    <div
      key={column.id}
      role="columnheader"
      aria-colindex={position + 1}
      aria-label={column.title}
      // ARIA wants this on one header at a time.
      aria-sort={rank === 0 ? order : undefined}
      tabIndex={isCurrent ? 0 : isLive ? -1 : undefined}
      title={
        asString(engine.data.source.headerData(column.number, 'horizontal', 'toolTip'), undefined, tr.locale) ||
        undefined
      }
      data-sorted={order}
      data-align={align}
      data-frozen={frozen}
      style={style}
    >
      <Title
        className="Wt-itemview-title"
        href={sortHref}
        rel={sortHref && 'nofollow'}
        draggable={sortHref === undefined ? undefined : false}
        tabIndex={isLive && sortHref ? -1 : undefined}
        data-sortable={canSort ? '' : undefined}
        onClick={onTitleClick}
      >
        <span>{column.title}</span>
        {order && <ViewIcon name={order} />}
        {order && sort.length > 1 && <small>{rank + 1}</small>}
      </Title>
      {filterHref && (
        <a
          className="Wt-itemview-tool"
          href={filterHref}
          rel="nofollow"
          aria-label={tr('Weft.ItemView.FilterOn', column.title)}
          data-filtered={isFiltered ? '' : undefined}
        >
          <ViewIcon name="filter" />
        </a>
      )}
      {isLive && (
        <>
          <button
            type="button"
            className="Wt-itemview-tool"
            tabIndex={-1}
            aria-haspopup="menu"
            aria-label={tr('Weft.ItemView.ColumnMenu', column.title)}
            data-filtered={isFiltered ? '' : undefined}
            onPointerEnter={() => popups.current?.prepare()}
            onClick={(event) => popups.current?.open({ column, header: headerOf(event), place: event.currentTarget })}
          >
            <ViewIcon name={isFiltered ? 'filter' : 'more'} />
          </button>
          <div
            className="Wt-itemview-resizer"
            onPointerDown={(event) => {
              event.stopPropagation();
              if (event.button === 0) startResize(view, column, headerOf(event), event.clientX);
            }}
            onDoubleClick={(event) => fitToContent(view, column, headerOf(event))}
          />
        </>
      )}
    </div>
  );
}

/** The row of column headers, which stays at the top. */
export const ViewHeader = memo(function ViewHeader(props: ViewHeaderProps): ReactNode {
  return (
    <div role="row" aria-rowindex={1} className="Wt-itemview-head">
      {props.columns.map((drawn) => headerCell(props, drawn))}
    </div>
  );
});

import {
  memo,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type ReactNode,
  type Ref,
  type RefObject,
} from 'react';
import { WString } from '../../lib/core/string.js';
import type { WViewColumn } from '../../lib/model/view/view-columns.js';
import { PopupMenuIsland } from '../popup-menu/popup-menu-island.js';
import type { WPopupMenuEntry, WPopupMenuHandle } from '../popup-menu/popup-menu-types.js';
import type { WPopupPlace } from '../popup-menu/popup-place.js';
import { cellMenuItems, columnMenuItems } from './menu-items.js';
import { codeOnDemand } from './code-on-demand.js';
import type { ViewContext } from './view-context.js';
import type { WViewHandlerProps } from './view-props.js';

const filterCode = codeOnDemand(() => import('./filter-form.js'));

/** Opens a view's menus. */
export interface ViewPopupsHandle {
  /** Opens the current cell's menu, and returns whether it has one. */
  openCellMenu(place: WPopupPlace): boolean;
  /** Opens the menu of the column with this header, at the header unless another place is given. */
  openColumnMenu(column: WViewColumn, header: Element, place?: WPopupPlace): void;
}

interface ViewPopupsProps {
  ref: Ref<ViewPopupsHandle>;
  context: ViewContext;
  handlers: RefObject<WViewHandlerProps>;
}

/** The context menu, the column menu and the filter popup. Their code is fetched when one first opens. */
export const ViewPopups = memo(function ViewPopups({ ref, context, handlers }: ViewPopupsProps): ReactNode {
  const { view, tr } = context;
  const { engine } = view;
  const menu = useRef<WPopupMenuHandle>(null);
  const [shown, setShown] = useState<{ label: string; items: readonly WPopupMenuEntry[]; place: WPopupPlace }>();
  // The menu mounts on first need, or its panel would be fetched by every page with a view.
  useLayoutEffect(() => shown && menu.current?.popup(shown.place), [shown]);
  const [filter, setFilter] = useState<{ column: WViewColumn; anchor: Element }>();

  useImperativeHandle(ref, () => ({
    openCellMenu(place) {
      const item = view.itemAt(engine.indexAt(engine.current));
      const standard = cellMenuItems(view, tr);
      const items = item ? (handlers.current.contextMenu?.(item, standard) ?? standard) : [];
      if (!item || items.length === 0) return false;
      setShown({ label: engine.columns[item.index.column]?.title ?? '', items, place });
      return true;
    },
    openColumnMenu(column, anchor, place = anchor) {
      const openFilter = (): void =>
        void filterCode.load().then(
          () => setFilter({ column, anchor }),
          () => engine.tell({ text: WString.tr('Weft.ItemView.NotLoaded') }),
        );
      setShown({
        label: tr('Weft.ItemView.ColumnMenu', column.title),
        items: columnMenuItems(view, tr, column, anchor, openFilter),
        place,
      });
    },
  }));

  function closeFilter(returnsFocus: boolean): void {
    setFilter(undefined);
    if (returnsFocus) view.focus();
  }
  const FilterPopup = filterCode.module?.FilterPopup;
  return (
    <>
      {shown && <PopupMenuIsland ref={menu} label={shown.label} items={shown.items} />}
      {filter && FilterPopup && (
        <FilterPopup key={filter.column.id} context={context} {...filter} onClose={closeFilter} />
      )}
    </>
  );
});

import {
  useEffect,
  useRef,
  type HTMLAttributes,
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  type RefObject,
} from 'react';
import { logicalKey } from '../../lib/model/view/keyboard.js';
import { handleKey } from '../../lib/model/view/view-keys.js';
import { useContextMenu } from '../popup-menu/use-context-menu.js';
import { carryByKey, registerGrid, startDrag, startRange } from './drag-start.js';
import { cellOf, CONTROLS, directionOf, elementAt, type FoundCell } from './grid-dom.js';
import { listenToClipboard } from './system-clipboard.js';
import type { View } from './view-context.js';
import type { ViewPopupsHandle } from './view-popups.js';
import type { WViewHandlerProps } from './view-props.js';

const isIn = (target: EventTarget, selector: string): boolean =>
  target instanceof Element && target.closest(selector) !== null;

/** Shows the whole of a text that is cut off, unless the cell has a tool tip of its own. */
function showCutText({ target }: MouseEvent): void {
  if (!(target instanceof HTMLElement) || target.closest('[title], [data-editing]') || !cellOf(target)) return;
  if (target.scrollWidth <= target.clientWidth) return;
  target.title = target.textContent;
  target.addEventListener('mouseleave', () => target.removeAttribute('title'), { once: true });
}

/** The grid's listeners for mouse, touch and keyboard. They sit on the grid, so that a cell needs none. */
export function useGridEvents(
  view: View,
  grid: RefObject<HTMLElement | null>,
  handlers: RefObject<WViewHandlerProps>,
  popups: RefObject<ViewPopupsHandle | null>,
): HTMLAttributes<HTMLElement> {
  const { engine, selection, settings } = view;
  /** What the press before a click found. */
  const press = useRef({ isTouch: false, wasCurrent: false, selectsOnClick: false });

  useEffect(() => {
    if (!grid.current) return;
    const listening = new AbortController();
    registerGrid(grid.current, view);
    listenToClipboard(view, grid.current, listening.signal);
    return () => listening.abort();
  }, [view, grid]);

  const contextMenu = useContextMenu((request) => {
    const cell = cellOf(request.target);
    const column = engine.layout.placed[cell?.column ?? -1]?.column;
    const item = cell && view.itemAt(engine.indexAt(cell));
    const { contextMenu: itemsFor } = handlers.current;
    // An editor needs the browser's menu, for spelling and for pasting.
    if (!cell || !column || cell.element.hasAttribute('data-editing')) return false;
    const subject = cell.row < 0 ? { header: cell.element } : item && itemsFor !== false && { item, itemsFor };
    if (!subject) return false;
    view.moveTo(cell, selection.model.isSelected(engine.indexAt(cell)) ? undefined : {});
    // The menu returns the focus to where it is now.
    cell.element.focus({ preventScroll: true });
    view.takeFocusRequest();
    return popups.current?.open({ column, place: request, ...subject });
  });

  function tell(handler: 'onClicked' | 'onActivated', cell: FoundCell): void {
    const item = view.itemAt(engine.indexAt(cell));
    if (item) handlers.current[handler]?.(item);
  }

  function activate(cell: FoundCell): void {
    const index = engine.rowIndex(cell.row);
    if (settings.isTree && engine.canExpand(index)) engine.setExpanded(index, !engine.isExpanded(index));
    tell('onActivated', cell);
  }

  function onKeyDown(event: KeyboardEvent): void {
    contextMenu.onKeyDown(event);
    // Safari ends a composition before it sends the Enter that confirms it, and marks that key with 229.
    if (event.defaultPrevented || event.nativeEvent.isComposing || event.keyCode === 229) return;
    const { currentTarget, target } = event;
    const element = elementAt(currentTarget, engine.current);
    if (!element) return;
    const cell = { ...engine.current, element };
    const isInside = target !== element && element.contains(target instanceof Node ? target : null);
    // A control that a delegate put in a cell has its own keys.
    if (isInside && !view.currentEdit && isIn(target, 'input:not([type=checkbox]), select, textarea')) return;
    const direction = directionOf(currentTarget);
    const isCarried = !view.currentEdit && carryByKey(view, logicalKey(event, direction), event);
    const outcome = isCarried || handleKey(view, event, direction, isInside);
    if (outcome === false) return;
    event.preventDefault();

    const column = engine.layout.placed[cell.column]?.column;
    const box = element.querySelector<HTMLElement>('[type=checkbox]:enabled');
    const control = element.querySelector<HTMLElement>('a[href], button:not(.Wt-itemview-expander)');
    if (outcome === 'columnMenu' && column) popups.current?.open({ column, header: element, place: element });
    else if (outcome === 'toggle' && box) box.click();
    else if (outcome === 'toggle') selection.choose(cell, { adds: true });
    else if (outcome === 'activate' && control) control.click();
    else if (outcome === 'activate') activate(cell);
  }

  function onPointerDown(event: PointerEvent): void {
    const { target, pointerType, button } = event;
    const cell = cellOf(target);
    const isTouch = pointerType !== 'mouse';
    const isOnGrip = isIn(target, '.Wt-itemview-grip');
    press.current.isTouch = isTouch;
    if (button === 2) popups.current?.prepare();
    if (!isOnGrip) contextMenu.onPointerDown(event);
    if (!cell || button !== 0 || isIn(target, 'button, [data-editing]')) return;
    // A finger anywhere but on a grip scrolls.
    if (isTouch ? isOnGrip : cell.row < 0 || settings.dragEnabled) startDrag(view, cell, event);
  }

  /** Touch gets here too, but only after a tap: a finger that scrolls selects nothing. */
  function onMouseDown(event: MouseEvent<HTMLElement>): void {
    const { target, button, shiftKey, ctrlKey, metaKey } = event;
    const cell = cellOf(target);
    const { isTouch } = press.current;
    const wasCurrent = cell?.element === document.activeElement;
    press.current = { isTouch, wasCurrent, selectsOnClick: false };
    if (!cell || button !== 0 || (cell.element.hasAttribute('data-editing') && isIn(target, CONTROLS))) return;
    if (isIn(target, 'input:not([type=checkbox]), select, textarea')) return;
    event.preventDefault();
    if (cell.row < 0 || isIn(target, CONTROLS)) return view.moveTo(cell);

    const index = engine.indexAt(cell);
    const tapAdds = isTouch && selection.selectsRows && selection.mode === 'extended';
    const keys = { extends: shiftKey, adds: ctrlKey || metaKey || tapAdds };
    const opensOnTap = isTouch && wasCurrent && index.flags().editable;
    // A press on a selected row may begin to drag all that are selected.
    const mayDrag = settings.dragEnabled && !keys.extends && !keys.adds && selection.model.isSelected(index);
    press.current.selectsOnClick = mayDrag;
    view.moveTo(cell, mayDrag || opensOnTap ? undefined : keys);
    if (!isTouch && !settings.dragEnabled && selection.mode === 'extended') startRange(view, cell, event.currentTarget);
  }

  function onClick({ target, shiftKey, ctrlKey, metaKey }: MouseEvent): void {
    const cell = cellOf(target);
    if (!cell || cell.row < 0 || isIn(target, `${CONTROLS}, [data-editing]`)) return;
    const { isTouch, wasCurrent, selectsOnClick } = press.current;
    const { singleClicked, selectedClicked, doubleClicked } = settings.editTriggers;
    if (selectsOnClick) selection.choose(cell);
    tell('onClicked', cell);
    const isTrigger = singleClicked || (wasCurrent && (selectedClicked || (isTouch && doubleClicked)));
    if (isTrigger && !shiftKey && !ctrlKey && !metaKey) view.editCurrent();
  }

  function onDoubleClick({ target }: MouseEvent): void {
    const cell = cellOf(target);
    if (!cell || cell.row < 0 || isIn(target, `${CONTROLS}, [data-editing]`)) return;
    if (!(settings.editTriggers.doubleClicked && view.editCurrent())) activate(cell);
  }

  return { ...contextMenu, onKeyDown, onPointerDown, onMouseDown, onClick, onDoubleClick, onMouseOver: showCutText };
}

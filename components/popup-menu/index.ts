export type { WPopupMenuEntry, WPopupMenuHandle, WPopupMenuItem, WPopupMenuProps } from './popup-menu-types.js';
export { WPopupMenu } from './popup-menu.js';
export type { WPopupPlace } from './popup-place.js';
export { useContextMenu, type WContextMenuProps, type WContextMenuRequest } from './use-context-menu.js';
export { usePopupMenu, type WPopupMenuRef } from './use-popup-menu.js';

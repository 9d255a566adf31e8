'use client';

import { useState, type RefObject } from 'react';
import type { WPopupMenuHandle } from './popup-menu-types.js';

/** A ref for a `WPopupMenu` that has the handle's members itself. */
export type WPopupMenuRef<Data = unknown> = WPopupMenuHandle<Data> & RefObject<WPopupMenuHandle<Data> | null>;

function createMenuRef<Data>(): WPopupMenuRef<Data> {
  const mounted = (): WPopupMenuHandle<Data> => {
    if (ref.current) return ref.current;
    throw new Error('The menu of usePopupMenu() is not on the page. Render <WPopupMenu ref={menu} items={…} />.');
  };
  const ref: WPopupMenuRef<Data> = {
    current: null,
    popup: (place, orientation) => mounted().popup(place, orientation),
    exec: (place, orientation) => mounted().exec(place, orientation),
    hide: () => ref.current?.hide(),
    get result() {
      return ref.current?.result ?? null;
    },
  };
  return ref;
}

/** A menu to open from code: render `<WPopupMenu ref={menu} />`, then `await menu.exec(event)`. */
export function usePopupMenu<Data = unknown>(): WPopupMenuRef<Data> {
  return useState(createMenuRef<Data>)[0];
}

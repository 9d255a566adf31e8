import { lazyCode } from '../widget/lazy-code.js';

/** The code of an open menu, fetched once the browser is idle. */
export const useMenuCode = lazyCode('WPopupMenu', () => import('./open-menu.js'));

import { useEffect, useEffectEvent, useState } from 'react';

type MenuCode = typeof import('./open-menu.js');

let loaded: MenuCode | undefined;

async function load(): Promise<MenuCode> {
  return (loaded ??= await import('./open-menu.js'));
}

/**
 * The code of an open menu. It is no part of the page's first load, but is fetched once the browser is idle, so that
 * opening does not wait for the network. `onFailure` is called if it is needed and cannot be had.
 */
export function useMenuCode(isNeeded: boolean, onFailure: () => void): MenuCode | undefined {
  const [arrived, setArrived] = useState<MenuCode>();
  const fail = useEffectEvent(onFailure);

  useEffect(() => {
    if (loaded) return;
    // A failure here is met again, and reported, when the menu opens.
    const fetchAhead = (): void => void load().catch(() => undefined);
    if ('requestIdleCallback' in window) requestIdleCallback(fetchAhead, { timeout: 300 });
    else setTimeout(fetchAhead);
  }, []);

  useEffect(() => {
    if (!isNeeded) return;
    load().then(setArrived, (cause: unknown) => {
      fail();
      reportError(new Error("WPopupMenu's code could not be loaded. Check the connection and reload.", { cause }));
    });
  }, [isNeeded]);

  return arrived ?? loaded;
}

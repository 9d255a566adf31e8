import { useEffect, useEffectEvent, useState } from 'react';

/**
 * Makes a hook that gives the code of a widget's popup. That code is no part of the page's first load, but is fetched
 * once the browser is idle, so that opening does not wait. `onFailure` is called if it is needed and cannot be had.
 */
export function lazyCode<Code>(
  widget: string,
  importCode: () => Promise<Code>,
): (isNeeded: boolean, onFailure: () => void) => Code | undefined {
  let loaded: Code | undefined;
  const load = async (): Promise<Code> => (loaded ??= await importCode());

  return function useLazyCode(isNeeded, onFailure) {
    const [arrived, setArrived] = useState<Code>();
    const fail = useEffectEvent(onFailure);

    useEffect(() => {
      if (loaded) return;
      // A failure here is met again, and reported, when the popup opens.
      const fetchAhead = (): void => void load().catch(() => undefined);
      if ('requestIdleCallback' in window) requestIdleCallback(fetchAhead, { timeout: 300 });
      else setTimeout(fetchAhead);
    }, []);

    useEffect(() => {
      if (!isNeeded) return;
      load().then(setArrived, (cause: unknown) => {
        fail();
        reportError(new Error(`${widget}'s code could not be loaded. Check the connection and reload.`, { cause }));
      });
    }, [isNeeded]);

    return arrived ?? loaded;
  };
}

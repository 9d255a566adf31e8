'use client';

import { usePathname, useSearchParams } from 'next/navigation';
import { useSyncExternalStore } from 'react';
import { withBasePath } from '../../lib/core/base-path.js';

/** Marks a history entry that was made to show a dialog, so that the entry before it is the same page without it. */
const MARK = 'weftDialog';

/** The browser has no event for a change of the address by script. */
const CHANGE_EVENT = 'weft-dialog-address';

function followAddress(onChange: () => void): () => void {
  const listening = new AbortController();
  for (const type of ['popstate', CHANGE_EVENT]) window.addEventListener(type, onChange, { signal: listening.signal });
  return () => listening.abort();
}

const withoutEndSlash = (path: string): string => path.replace(/\/$/, '');

/**
 * The value of a `WUrlDialog`'s parameter, or null. It changes in the same render as the dialog opens, whereas
 * `useSearchParams` follows later, and not before every pending server action has been answered.
 */
export function useDialogParameter(parameter: string): string | null {
  const inRouter = useSearchParams().get(parameter);
  const path = withoutEndSlash(withBasePath(usePathname()));
  // While the router renders another page, the address is still that of the last one.
  const read = (): string | null =>
    withoutEndSlash(location.pathname) === path ? new URLSearchParams(location.search).get(parameter) : inRouter;
  return useSyncExternalStore(followAddress, read, () => inRouter);
}

/** A query string with one parameter set, or taken out, and the others kept. */
export function withParameter(search: string, parameter: string, value: string | undefined): string {
  const parameters = new URLSearchParams(search);
  if (value === undefined) parameters.delete(parameter);
  else parameters.set(parameter, value);
  return parameters.size > 0 ? `?${parameters.toString()}` : '';
}

const addressWith = (parameter: string, value: string | undefined): string =>
  location.pathname + withParameter(location.search, parameter, value) + location.hash;

// The history's state is untyped, and may be null.
const isMarked = (parameter: string): boolean =>
  (history.state as Record<string, unknown> | null)?.[MARK] === parameter;

/** Shows a `WUrlDialog` from code, by setting its parameter in the address. The server is not asked. */
export function openUrlDialog(parameter: string, value = ''): void {
  const address = addressWith(parameter, value);
  // From one record to the next is no new step: Back still closes the dialog.
  if (!new URLSearchParams(location.search).has(parameter)) history.pushState({ [MARK]: parameter }, '', address);
  else history.replaceState(isMarked(parameter) ? { [MARK]: parameter } : null, '', address);
  window.dispatchEvent(new Event(CHANGE_EVENT));
}

/** Takes the parameter out of the address: by going back if that leads to this page, as it does not from a bookmark. */
export function closeUrlDialog(parameter: string): void {
  if (isMarked(parameter)) return history.back();
  history.replaceState(null, '', addressWith(parameter, undefined));
  window.dispatchEvent(new Event(CHANGE_EVENT));
}

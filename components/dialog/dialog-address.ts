'use client';

/** Marks a history entry that was made to show a dialog, so that the entry before it is the same page without it. */
const MARK = 'weftDialog';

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
}

/** Takes the parameter out of the address: by going back if that leads to this page, as it does not from a bookmark. */
export function closeUrlDialog(parameter: string): void {
  if (isMarked(parameter)) history.back();
  else history.replaceState(null, '', addressWith(parameter, undefined));
}

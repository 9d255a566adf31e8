const FOCUSABLE = 'a[href], button, input, select, textarea, summary, iframe, [contenteditable], [tabindex]';

/** For each open dialog, what gets focus back: its opener, then the openers of the dialogs in which that was. */
const openers = new WeakMap<Element, Element[]>();

function isUncheckedInGroup(element: Element, all: Element[]): boolean {
  if (!(element instanceof HTMLInputElement) || element.type !== 'radio' || element.checked) return false;
  return all.some((other) => other.matches(':checked') && other.getAttribute('name') === element.name);
}

/** The elements that Tab stops at, in order. */
export function tabStops(root: Element | null): HTMLElement[] {
  const candidates = [...(root?.querySelectorAll<HTMLElement>(FOCUSABLE) ?? [])];
  return candidates.filter(
    (element) =>
      (element.tabIndex >= 0 || element.isContentEditable) &&
      !element.matches(':disabled, [inert], [inert] *, .Wt-dialog-guard') &&
      element.checkVisibility({ visibilityProperty: true }) &&
      !isUncheckedInGroup(element, candidates),
  );
}

/** The button that Return presses. */
export function defaultButtonOf(dialog: Element): HTMLButtonElement | undefined {
  return [...dialog.querySelectorAll<HTMLButtonElement>('button[data-default-button]')].find(
    (button) => button.closest('dialog') === dialog && button.checkVisibility(),
  );
}

/** Moves focus into a dialog that has just opened, unless something with `autoFocus` has taken it. */
export function focusFirst(dialog: HTMLElement, body: HTMLElement): void {
  if (dialog.contains(document.activeElement)) return;
  const field = tabStops(body)[0];
  // Starting at a field far down would scroll the text before it out of sight.
  const isFarDown = field && field.getBoundingClientRect().top > body.getBoundingClientRect().bottom;
  const footerButton = tabStops(dialog.querySelector(':scope > .dialog-layout > .footer'))[0];
  const candidates = [dialog.querySelector<HTMLElement>('[autofocus]'), isFarDown ? body : field];
  for (const candidate of [...candidates, defaultButtonOf(dialog), footerButton, body]) {
    candidate?.focus({ preventScroll: true });
    if (dialog.contains(document.activeElement)) return;
  }
}

/** Notes what has focus as a dialog opens. */
export function rememberOpener(dialog: Element): void {
  const focused = document.activeElement;
  if (!focused || dialog.contains(focused)) return;
  const outer = focused.closest('dialog');
  openers.set(dialog, [focused, ...((outer && openers.get(outer)) ?? [])]);
}

/** Gives focus back to the first opener that can still take it, unless the user is at work elsewhere. */
export function returnFocus(dialog: Element): void {
  const isLost = (): boolean => document.activeElement === document.body || dialog.contains(document.activeElement);
  for (const opener of openers.get(dialog) ?? []) {
    if (isLost() && opener instanceof HTMLElement) opener.focus({ preventScroll: true });
  }
}

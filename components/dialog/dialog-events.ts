import type { KeyboardEvent, SubmitEvent } from 'react';
import { defaultButtonOf } from './dialog-focus.js';
import type { DialogCode } from './dialog-types.js';

/** Controls in which Return has a meaning of its own. */
const USES_RETURN =
  'a[href], button, textarea, summary, select, [role=button], [role=link], ' +
  'input:is([type=button], [type=submit], [type=reset], [type=image], [type=file], [type=color])';

/** Presses the default button for a Return that nothing in the dialog has a use for. */
export function pressDefaultButton(event: KeyboardEvent<HTMLElement>): void {
  const { target, currentTarget: dialog } = event;
  if (event.key !== 'Enter' || event.defaultPrevented || event.nativeEvent.isComposing) return;
  // The Return that opened the dialog may still be down.
  const hasOwnUse = !(target instanceof HTMLElement) || target.isContentEditable || target.matches(USES_RETURN);
  if (event.repeat && (!hasOwnUse || (target instanceof Element && target.matches('button'))))
    return event.preventDefault();
  const button = defaultButtonOf(dialog);
  if (hasOwnUse || !button || target.closest('[popover]:not(dialog)')) return;
  const form = target.closest('form');
  if (form && dialog.contains(form) && form !== button.form) return;
  event.preventDefault();
  button.click();
}

/** The result that a `<form method="dialog">` asks for, or undefined for any other form. */
export function resultOfSubmit({ target: form, nativeEvent: { submitter } }: SubmitEvent): DialogCode | undefined {
  const method = submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
  if (method?.toLowerCase() !== 'dialog') return undefined;
  return submitter?.getAttribute('value') === 'rejected' ? 'rejected' : 'accepted';
}

'use client';

import { use, type MouseEvent, type ReactNode } from 'react';
import { WPushButton } from '../forms/push-button.js';
import type { WDialogButtonProps } from './dialog-button.js';
import { FormIdContext, useDialog } from './dialog-context.js';

/** A dialog's button in the browser. */
export function DialogButtonIsland({ result, isDefault, onClick, ...button }: WDialogButtonProps): ReactNode {
  const dialog = useDialog();
  const formId = use(FormIdContext);

  function press(event: MouseEvent<HTMLButtonElement>): void {
    onClick?.(event);
    const submits = event.currentTarget.type === 'submit' && event.currentTarget.form;
    if (result && !submits && !event.defaultPrevented) dialog.done(result);
  }

  return (
    <WPushButton
      look={isDefault ? 'primary' : 'plain'}
      {...(result === 'accepted' && { type: 'submit', form: formId })}
      data-default-button={isDefault || undefined}
      {...button}
      onClick={press}
    />
  );
}

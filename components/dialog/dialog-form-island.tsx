'use client';

import { use, useImperativeHandle, useRef, type ReactNode } from 'react';
import { FormClient } from '../forms/form-client.js';
import { FormIdContext, useDialog } from './dialog-context.js';
import type { WDialogFormProps } from './dialog-form.js';

const acceptAnything = (): undefined => undefined;

/** A dialog's form in the browser. */
export function DialogFormIsland({ action = acceptAnything, onSuccess, ref, ...props }: WDialogFormProps): ReactNode {
  const dialog = useDialog();
  const form = useRef<HTMLFormElement>(null);
  useImperativeHandle<HTMLFormElement | null, HTMLFormElement | null>(ref, () => form.current, []);
  return (
    <FormClient
      resetOnSuccess={false}
      {...props}
      ref={form}
      id={use(FormIdContext)}
      action={action}
      onSuccess={(state) => {
        onSuccess?.(state);
        // A late answer to a form that was cancelled must not close the dialog that has been opened since.
        if (form.current) dialog.accept();
      }}
    />
  );
}

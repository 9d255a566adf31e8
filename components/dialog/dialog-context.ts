'use client';

import { createContext, use } from 'react';
import type { DialogCode, WDialogHandle } from './dialog-types.js';

/** How a dialog that `dialogs.exec` shows reports back. */
export interface Execution {
  resolve: (result: DialogCode) => void;
  /** Takes the dialog off the page, once its animation has ended. */
  remove: () => void;
}

/** Reaches the outermost dialog in an element given to `dialogs.exec`, and no dialog inside that one. */
export const ExecutionContext = createContext<Execution | undefined>(undefined);

/** The nearest dialog. */
export const DialogContext = createContext<WDialogHandle | undefined>(undefined);

/** The id that a `WDialogForm` takes, by which the accepting buttons in the footer find it. */
export const FormIdContext = createContext<string | undefined>(undefined);

/** The handle of the dialog that this component is in. */
export function useDialog(): WDialogHandle {
  const dialog = use(DialogContext);
  if (dialog) return dialog;
  throw new Error(
    'useDialog, WDialogButton and WDialogForm work only in the contents, title bar or footer of a <WDialog>.',
  );
}

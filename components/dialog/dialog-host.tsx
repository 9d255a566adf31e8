'use client';

import { createContext, useState, type Dispatch, type ReactElement, type ReactNode, type SetStateAction } from 'react';

/** Changes the list of elements that the host shows. Each has a key. */
export const DialogHostContext = createContext<Dispatch<SetStateAction<ReactElement[]>> | undefined>(undefined);

/** Where `dialogs.exec` renders. Every page loads this, so all else is left to `useDialogs`. */
export function DialogHost({ children }: { children: ReactNode }): ReactNode {
  const [dialogs, setDialogs] = useState<ReactElement[]>([]);
  return (
    <DialogHostContext value={setDialogs}>
      {children}
      {dialogs}
    </DialogHostContext>
  );
}

'use client';

import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { closeUrlDialog, useDialogParameter } from './dialog-address.js';
import { DialogIsland } from './dialog-island.js';
import type { DialogCode } from './dialog-types.js';
import type { WUrlDialogProps } from './url-dialog.js';

/** Ties a dialog to the address. */
export function UrlDialogIsland({ parameter, value, onFinished, ...dialog }: WUrlDialogProps): ReactNode {
  const given = useDialogParameter(parameter);
  const isInAddress = given !== null && (value === undefined || given === value);
  // Going back takes a moment, in which the dialog must not be closed a second time.
  const [isLeaving, setIsLeaving] = useState(false);
  if (isLeaving && !isInAddress) setIsLeaving(false);

  // `onFinished` waits for the address, or the step back would undo whatever it opens or navigates to.
  const outcome = useRef<DialogCode>(undefined);
  const report = useEffectEvent((result: DialogCode) => onFinished?.(result));
  useEffect(() => {
    if (!isInAddress && outcome.current) report(outcome.current);
    outcome.current = isInAddress ? 'rejected' : undefined;
  }, [isInAddress]);

  return (
    <DialogIsland
      {...dialog}
      open={isInAddress && !isLeaving}
      onFinished={(result) => {
        outcome.current = result;
        setIsLeaving(true);
        closeUrlDialog(parameter);
      }}
    />
  );
}

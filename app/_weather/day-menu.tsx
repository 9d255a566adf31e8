'use client';

import { useDialogs } from 'next-weft/components/dialog';
import { WViewHandlers, type WViewItem } from 'next-weft/components/views';
import type { ReactNode } from 'react';
import { DayDialog } from './day-dialog';

/** Lets the table inside it show a day's details: from a row's context menu, by a double click or with Enter. */
export function DayMenu({ children }: { children: ReactNode }): ReactNode {
  const dialogs = useDialogs();
  const showDetails = ({ values }: WViewItem): void => void dialogs.exec(<DayDialog day={values} />);
  return (
    <WViewHandlers
      onActivated={showDetails}
      contextMenu={(item, standardItems) => [
        { label: { key: 'weather.day.show' }, onTriggered: () => showDetails(item) },
        { separator: true },
        ...standardItems,
      ]}
    >
      {children}
    </WViewHandlers>
  );
}

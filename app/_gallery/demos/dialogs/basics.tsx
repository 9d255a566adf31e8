import { WDialog, WDialogButton } from 'next-weft/components/dialog';
import { WPushButton } from 'next-weft/components/forms';
import { useTr } from 'next-weft/components/text';
import type { ReactNode } from 'react';

// A Server Component: the contents are rendered on the server and arrive with the page.
export default function Basics(): ReactNode {
  const tr = useTr();
  return (
    <WDialog
      button={<WPushButton look="primary">{tr('demo.dialogs.basics.open')}</WPushButton>}
      title={tr('demo.dialogs.basics.title')}
      width={440}
      closable
      rejectWhenEscapePressed
      footer={
        <>
          <WDialogButton result="rejected">{tr('Wt.WMessageBox.Cancel')}</WDialogButton>
          <WDialogButton result="accepted" isDefault>
            {tr('Wt.WMessageBox.Ok')}
          </WDialogButton>
        </>
      }
    >
      <p>{tr('demo.dialogs.basics.text')}</p>
    </WDialog>
  );
}

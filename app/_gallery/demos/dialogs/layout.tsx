import { WDialog, WDialogButton } from 'next-weft/components/dialog';
import { WPushButton } from 'next-weft/components/forms';
import { WBorderLayout } from 'next-weft/components/layout';
import { useTr } from 'next-weft/components/text';
import type { ReactNode } from 'react';

export default function Layout(): ReactNode {
  const tr = useTr();
  const region = (name: 'north' | 'west' | 'center' | 'south'): ReactNode => (
    <div className={`grid place-content-center rounded-lg p-3 ${name === 'center' ? 'bg-accent-soft' : 'bg-hover'}`}>
      {tr(`demo.dialogs.layout.${name}`)}
    </div>
  );

  return (
    <WDialog
      button={<WPushButton>{tr('demo.dialogs.basics.open')}</WPushButton>}
      title={tr('demo.dialogs.layout.title')}
      titleBar={<span className="rounded-full border px-2 text-xs text-muted">WBorderLayout</span>}
      width={560}
      height={400}
      minimumHeight={320}
      closable
      rejectWhenEscapePressed
      footer={
        <WDialogButton result="accepted" isDefault>
          {tr('Wt.WMessageBox.Ok')}
        </WDialogButton>
      }
    >
      <WBorderLayout contentsMargins={0} north={region('north')} west={region('west')} south={region('south')}>
        {region('center')}
      </WBorderLayout>
    </WDialog>
  );
}

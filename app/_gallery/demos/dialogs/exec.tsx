'use client';

import { useDialogs, WDialog, WDialogButton } from 'next-weft/components/dialog';
import { WLineEdit, WPushButton } from 'next-weft/components/forms';
import { useTr } from 'next-weft/components/text';
import { useState, type ReactNode } from 'react';

function Rename({ name, onChange }: { name: string; onChange: (name: string) => void }): ReactNode {
  const tr = useTr();
  return (
    <WDialog
      title={tr('demo.dialogs.exec.title')}
      width={380}
      rejectWhenEscapePressed
      footer={
        <>
          <WDialogButton result="rejected">{tr('Wt.WMessageBox.Cancel')}</WDialogButton>
          <WDialogButton result="accepted" isDefault>
            {tr('demo.dialogs.exec.rename')}
          </WDialogButton>
        </>
      }
    >
      <WLineEdit label={tr('demo.dialogs.exec.name')} defaultValue={name} onChange={onChange} width="100%" />
    </WDialog>
  );
}

export default function Exec(): ReactNode {
  const tr = useTr();
  const dialogs = useDialogs();
  const [name, setName] = useState('report.csv');

  async function rename(): Promise<void> {
    let typed = name;
    const result = await dialogs.exec(<Rename name={name} onChange={(text) => (typed = text)} />);
    if (result === 'accepted') setName(typed);
  }

  return (
    <div className="flex items-center gap-4">
      <WPushButton onClick={rename}>{tr('demo.dialogs.exec.rename')}</WPushButton>
      <output className="min-w-0 font-mono text-sm break-words">{name}</output>
    </div>
  );
}

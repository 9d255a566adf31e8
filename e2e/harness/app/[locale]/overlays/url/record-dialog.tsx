'use client';

import { WDialogButton, WUrlDialog } from 'next-weft/components/dialog';
import { useSearchParams } from 'next/navigation';
import { useLog } from '../log';

export function RecordDialog() {
  const [log, output] = useLog();
  return (
    <>
      <WUrlDialog
        parameter="record"
        title={`Record ${useSearchParams().get('record')}`}
        rejectWhenEscapePressed
        onFinished={log}
        footer={<WDialogButton result="accepted">OK</WDialogButton>}
      />
      {output}
    </>
  );
}

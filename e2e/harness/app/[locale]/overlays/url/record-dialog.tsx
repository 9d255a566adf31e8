'use client';

import { useDialogParameter, WDialogButton, WUrlDialog } from 'next-weft/components/dialog';

import { useRouter } from 'next/navigation';
import { useLog } from '../log';

export function RecordDialog() {
  const router = useRouter();
  const [log, output] = useLog();
  return (
    <>
      <WUrlDialog
        parameter="record"
        title={`Record ${useDialogParameter('record')}`}
        rejectWhenEscapePressed
        onFinished={log}
        footer={<WDialogButton result="accepted">OK</WDialogButton>}
      />
      {output}
      <button onClick={() => router.push('?record=8')}>By the router</button>
    </>
  );
}

'use client';

import { useDialogs, WDialog, WDialogButton, WDialogForm } from 'next-weft/components/dialog';
import { WDateEdit, WLineEdit, WPushButton } from 'next-weft/components/forms';
import { WTabWidget } from 'next-weft/components/menu';
import { save } from './save';

export default function Page() {
  const dialogs = useDialogs();
  const dialog = (
    <WDialog title="Plan" rejectWhenEscapePressed>
      <WDateEdit label="Day" defaultValue="2024-03-10" />
    </WDialog>
  );
  const tabs = [
    { label: 'First', contents: <WLineEdit name="outcome" label="Outcome" /> },
    { label: 'Second', contents: <WLineEdit name="note" label="Note" mandatory /> },
  ];
  const form = (
    <WDialog title="Edit" footer={<WDialogButton result="accepted">Save</WDialogButton>}>
      <WDialogForm action={save}>
        <WTabWidget label="Parts" items={tabs} loading="preloaded" />
      </WDialogForm>
    </WDialog>
  );
  const edit = async () => sessionStorage.setItem('result', await dialogs.exec(form).catch(() => 'threw'));
  return (
    <>
      <WPushButton onClick={() => dialogs.exec(dialog)}>Open</WPushButton>
      <WPushButton onClick={edit}>Edit</WPushButton>
    </>
  );
}

'use client';

import { useDialogs, WDialog } from 'next-weft/components/dialog';
import { WDateEdit, WPushButton } from 'next-weft/components/forms';

export default function Page() {
  const dialogs = useDialogs();
  const dialog = (
    <WDialog title="Plan" rejectWhenEscapePressed>
      <WDateEdit label="Day" defaultValue="2024-03-10" />
    </WDialog>
  );
  return <WPushButton onClick={() => dialogs.exec(dialog)}>Open</WPushButton>;
}

import { WDialogLink } from 'next-weft/components/dialog';
import { connection } from 'next/server';
import { RecordDialog } from './record-dialog';

export default async function Page() {
  await connection();
  return (
    <>
      <h1>Records</h1>
      <WDialogLink parameter="record" value="a&b">
        Open record
      </WDialogLink>
      <RecordDialog />
    </>
  );
}

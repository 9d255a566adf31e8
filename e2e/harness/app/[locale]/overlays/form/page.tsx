import { WDialogButton, WDialogForm, WDialogLink, WUrlDialog } from 'next-weft/components/dialog';
import { WLineEdit } from 'next-weft/components/forms';
import { cookies } from 'next/headers';

async function save(_previous, data: FormData) {
  'use server';
  (await cookies()).set('saved', String(data.get('name')));
  return undefined;
}

export default async function Page() {
  return (
    <>
      <h1>Saved: {(await cookies()).get('saved')?.value}</h1>
      <WDialogLink parameter="edit">Edit</WDialogLink>
      <WUrlDialog
        parameter="edit"
        title="Edit"
        rejectWhenEscapePressed
        footer={
          <WDialogButton result="accepted" isDefault>
            Save
          </WDialogButton>
        }
      >
        <WDialogForm action={save}>
          <WLineEdit name="name" label="Name" />
        </WDialogForm>
      </WUrlDialog>
    </>
  );
}

import { WDialog, WDialogButton, WDialogForm } from 'next-weft/components/dialog';
import { WDateEdit, WLineEdit, WPushButton, WTextArea } from 'next-weft/components/forms';
import { useTr } from 'next-weft/components/text';
import type { ReactNode } from 'react';
import { createProject } from './form-action';
import { projectRules } from './form-rules';

export default function Form(): ReactNode {
  const tr = useTr();
  return (
    <WDialog
      button={<WPushButton look="primary">{tr('demo.dialogs.form.title')}</WPushButton>}
      title={tr('demo.dialogs.form.title')}
      width={440}
      closable
      rejectWhenEscapePressed
      footer={
        <>
          <WDialogButton result="rejected">{tr('Wt.WMessageBox.Cancel')}</WDialogButton>
          <WDialogButton result="accepted" isDefault>
            {tr('demo.dialogs.form.create')}
          </WDialogButton>
        </>
      }
    >
      <WDialogForm action={createProject}>
        <WLineEdit
          name="name"
          label={tr('demo.dialogs.form.name')}
          description={tr('demo.dialogs.form.hint')}
          validator={projectRules.name}
        />
        <WDateEdit name="start" label={tr('demo.dialogs.form.start')} validator={projectRules.start} />
        <WTextArea name="notes" label={tr('demo.dialogs.form.notes')} validator={projectRules.notes} />
      </WDialogForm>
    </WDialog>
  );
}

import { WCheckBox, WForm, WLineEdit, WPushButton, WSpinBox, WTextArea, WTimeEdit } from 'next-weft/components/forms';
import { save } from '../action/save';

export default function Page() {
  return (
    <WForm action={save}>
      <WLineEdit label="Text" />
      <WTextArea label="Note" />
      <WSpinBox label="Number" />
      <WTimeEdit label="Time" />
      <WCheckBox label="Box" />
      <WPushButton type="submit">Save</WPushButton>
    </WForm>
  );
}

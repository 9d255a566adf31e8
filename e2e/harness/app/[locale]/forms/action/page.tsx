import {
  WCheckBox,
  WDateEdit,
  WForm,
  WLineEdit,
  WPushButton,
  WSpinBox,
  WTextArea,
  WTimeEdit,
} from 'next-weft/components/forms';
import { WColor, WDate, WLength, WTime } from 'next-weft/core';
import { Progress } from './progress';
import { rules } from './rules';
import { save } from './save';

export default function Page() {
  return (
    <WForm action={save} width={new WLength(30, 'em')}>
      <h1>Action</h1>
      <WLineEdit
        id="title"
        name="title"
        label="Title"
        validator={rules.title}
        decorationStyle={{ foregroundColor: new WColor('navy') }}
      />
      <WLineEdit name="password" label="Password" type="password" />
      <WDateEdit name="day" label="Day" validator={rules.day} defaultValue={new WDate(2024, 3, 10)} />
      <WTimeEdit name="time" label="Time" validator={rules.time} defaultValue={new WTime(14, 5)} />
      <WSpinBox name="weight" label="Weight" validator={rules.weight} defaultValue={1.5} />
      <WTextArea name="note" label="Note" />
      <WCheckBox name="tag" value="a" label="First" defaultChecked />
      <WCheckBox name="tag" value="b" label="Second" />
      <WLineEdit name="locked" label="Locked" disabled mandatory />
      <WPushButton type="submit" name="button" value="save">
        Save
      </WPushButton>
      <WPushButton href="/en/forms/native">Elsewhere</WPushButton>
      <Progress />
    </WForm>
  );
}

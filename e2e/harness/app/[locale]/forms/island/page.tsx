'use client';

import { WCheckBox, WDateEdit, WLineEdit, WSpinBox } from 'next-weft/components/forms';
import { WDate, WDateValidator, WString } from 'next-weft/core';
import { useState } from 'react';

class WorkdayValidator extends WDateValidator {
  protected check(input, locale) {
    return (
      super.check(input, locale) ??
      (this.parse(input, locale)!.dayOfWeek() > 5 ? new WString('Not a workday') : undefined)
    );
  }
}
const workday = new WorkdayValidator();

export default function Page() {
  const [text, setText] = useState('');
  const [agreed, setAgreed] = useState(false);
  const [day, setDay] = useState(new WDate(2024, 3, 11));
  return (
    <form>
      <h1>Island</h1>
      <WLineEdit label="Text" value={text} onChange={setText} />
      <WCheckBox label="Agreed" checked={agreed} onChange={setAgreed} />
      <WDateEdit
        label="Day"
        validator={workday}
        firstDayOfWeek={1}
        value={day}
        onChange={(next) => next && setDay(next)}
      />
      <WSpinBox label="Fixed number" value={7} />
      <WCheckBox label="Fixed box" checked />
      <button type="button" onClick={() => setDay(day.addDays(7))}>
        Next week
      </button>
      <button type="reset">Reset</button>
      <pre>{JSON.stringify([text, agreed, day])}</pre>
    </form>
  );
}

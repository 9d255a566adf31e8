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
import { useTr } from 'next-weft/components/text';
import type { ReactNode } from 'react';
import { book } from './booking-action';
import { rules } from './booking-rules';

export default function Booking(): ReactNode {
  const tr = useTr();
  return (
    <WForm action={book} maximumWidth="38rem">
      <div className="grid gap-4 sm:grid-cols-2">
        <WLineEdit name="name" label={tr('demo.booking.name')} validator={rules.name} autoComplete="name" />
        <WLineEdit
          name="email"
          label={tr('demo.booking.email')}
          validator={rules.email}
          autoComplete="email"
          inputMode="email"
        />
      </div>
      <div className="grid gap-4 sm:grid-cols-3">
        <WDateEdit
          name="day"
          label={tr('demo.booking.day')}
          description={tr('demo.booking.dayHint')}
          validator={rules.day}
        />
        <WTimeEdit
          name="time"
          label={tr('demo.booking.time')}
          validator={rules.time}
          defaultValue="19:00"
          minuteStep={15}
        />
        <WSpinBox name="guests" label={tr('demo.booking.guests')} validator={rules.guests} defaultValue={2} />
      </div>
      <WTextArea name="wishes" label={tr('demo.booking.wishes')} rows={3} maxLength={500} />
      <WCheckBox name="terms" label={tr('demo.booking.terms')} validator={rules.terms} />
      <div className="flex gap-2">
        <WPushButton type="submit" look="primary">
          {tr('demo.booking.book')}
        </WPushButton>
        <WPushButton type="reset">{tr('demo.booking.reset')}</WPushButton>
      </div>
    </WForm>
  );
}

'use server';

import type { WFormState } from 'next-weft/components/forms';
import { readForm } from 'next-weft/components/forms/server';
import { WString } from 'next-weft/core';
import { rules } from './booking-rules';

export async function book(_previous: WFormState | undefined, data: FormData): Promise<WFormState> {
  const form = await readForm(data, rules);
  const { name, day, time } = form.values;
  if (!form.valid || !day || !time) return form.reject();
  if (day.dayOfWeek() === 1) return form.reject({ day: WString.tr('demo.booking.closed') });

  return form.accept(
    WString.tr('demo.booking.done', name, day.toString('dddd d MMMM yyyy', form.tr.locale), time.toString('HH:mm')),
  );
}

'use server';

import type { WFormState } from 'next-weft/components/forms';
import { readForm } from 'next-weft/components/forms/server';
import { WValidator } from 'next-weft/core';

export async function planMission(_previous: WFormState | undefined, data: FormData): Promise<WFormState> {
  const form = await readForm(data, { moon: new WValidator({ mandatory: true }) });
  if (!form.valid) return form.reject();
  return form.accept(form.tr('demo.models.planned', [form.values.moon, ...data.getAll('instruments')].join(', ')));
}

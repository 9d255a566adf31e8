'use server';

import { readForm } from 'next-weft/components/forms/server';
import { redirect } from 'next/navigation';
import { rules } from './rules';

export async function save(_previous, data: FormData) {
  const form = await readForm(data, rules);
  if (!form.valid) return form.reject();
  if (form.values.title === 'taken') return form.reject({ title: '<b>Taken</b>' }, 'Not saved');
  if (form.values.title === 'stray') return { errors: { nowhere: 'No field has this name' } };
  if (form.values.title === 'leave') redirect('/en/forms/native');
  return form.accept(JSON.stringify({ ...form.values, button: data.get('button') }));
}

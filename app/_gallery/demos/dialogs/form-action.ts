'use server';

import type { WFormState } from 'next-weft/components/forms';
import { readForm } from 'next-weft/components/forms/server';
import { projectRules } from './form-rules';

/** Checks a new project. A real action would go on to store it. */
export async function createProject(_previous: WFormState | undefined, data: FormData): Promise<WFormState> {
  const form = await readForm(data, projectRules);
  if (!form.valid) return form.reject();
  if (form.values.name.trim().toLowerCase() === 'weft')
    return form.reject({ name: form.tr('demo.dialogs.form.taken') });
  return form.accept();
}

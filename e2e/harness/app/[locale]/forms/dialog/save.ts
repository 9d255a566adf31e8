'use server';

import { cookies } from 'next/headers';
import { notFound, redirect } from 'next/navigation';

export async function save(_previous, data: FormData) {
  const outcome = data.get('outcome');
  if (outcome === 'throw') throw new Error('The database is away');
  if (outcome === 'missing') notFound();
  if (outcome === 'leave') redirect('/en/forms/native');
  if (outcome === 'silent') return { status: 'rejected' as const };
  // A cookie makes Next render the page again with the answer.
  (await cookies()).set('tried', 'yes');
  return { errors: { note: 'Too plain' } };
}

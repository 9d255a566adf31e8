'use client';

import { useFormStatus } from 'react-dom';

export function Progress() {
  return <p data-testid="progress">{useFormStatus().pending ? 'Sending' : 'Idle'}</p>;
}

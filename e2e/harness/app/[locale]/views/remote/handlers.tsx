'use client';

import { WViewHandlers } from 'next-weft/components/views';
import { useRouter } from 'next/navigation';
import { useState } from 'react';

export function Handlers({ children }) {
  const router = useRouter();
  const [chosen, setChosen] = useState('');
  return (
    <WViewHandlers
      ref={(view) => void Object.assign(window, { view, router })}
      contextMenu={({ column, values }, standard) => [
        {
          label: 'Details',
          onTriggered: () => setChosen(`${column} of ${values.name} on ${values.day.toIsoString()}`),
        },
        ...standard,
      ]}
    >
      {children}
      <output>{chosen}</output>
    </WViewHandlers>
  );
}

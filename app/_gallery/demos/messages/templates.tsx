'use client';

import { useTr, WTemplate } from 'next-weft/components/text';
import { useState, type ReactNode } from 'react';

export default function Templates(): ReactNode {
  const tr = useTr();
  const [repeats, setRepeats] = useState(true);

  return (
    <div className="grid gap-6">
      <label>
        <input type="checkbox" checked={repeats} onChange={(event) => setRepeats(event.target.checked)} />{' '}
        {tr('demo.templates.repeat')}
      </label>
      <WTemplate
        message="demo.templates.rule"
        conditions={{ repeats }}
        bindings={{
          days: <input aria-label={tr('demo.templates.days')} defaultValue={7} />,
          address: <input aria-label={tr('demo.templates.address')} defaultValue="team@example.com" />,
        }}
        className="leading-10"
      />
    </div>
  );
}

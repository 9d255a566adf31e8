'use client';

import { WCheckBox, WLineEdit } from 'next-weft/components/forms';
import { useTr, WTemplate } from 'next-weft/components/text';
import { useState, type ReactNode } from 'react';

export default function Templates(): ReactNode {
  const tr = useTr();
  const [repeats, setRepeats] = useState(true);

  return (
    <div className="grid gap-6">
      <WCheckBox label={tr('demo.templates.repeat')} checked={repeats} onChange={setRepeats} />
      <WTemplate
        message="demo.templates.rule"
        conditions={{ repeats }}
        bindings={{
          days: <WLineEdit aria-label={tr('demo.templates.days')} defaultValue="7" inline width={56} />,
          address: (
            <WLineEdit aria-label={tr('demo.templates.address')} defaultValue="team@example.com" inline width={200} />
          ),
        }}
        className="leading-11"
      />
    </div>
  );
}

'use client';

import { useTr, WText } from 'next-weft/components/text';
import { useState, type ReactNode } from 'react';

export default function Text(): ReactNode {
  const tr = useTr();
  const [name, setName] = useState('<i>Loom</i>');

  return (
    <div className="grid gap-6">
      <label className="grid max-w-sm gap-2 text-sm font-medium">
        {tr('demo.text.name')}
        <input value={name} onChange={(event) => setName(event.target.value)} className="h-9 rounded-lg border px-3" />
      </label>
      <WText message="demo.text.welcome" args={[name]} className="prose-text grid gap-2" />
    </div>
  );
}

'use client';

import { WLineEdit } from 'next-weft/components/forms';
import { useTr, WText } from 'next-weft/components/text';
import { useState, type ReactNode } from 'react';

export default function Text(): ReactNode {
  const tr = useTr();
  const [name, setName] = useState('<i>Loom</i>');

  return (
    <div className="grid gap-6">
      <WLineEdit label={tr('demo.text.name')} value={name} onChange={setName} maximumWidth={360} />
      <WText message="demo.text.welcome" args={[name]} className="prose-text grid gap-2" />
    </div>
  );
}

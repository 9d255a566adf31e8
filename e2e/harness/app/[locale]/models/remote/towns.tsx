'use client';

import { WComboBox } from 'next-weft/components/views';
import { WRemoteModel } from 'next-weft/model';
import { useState } from 'react';

export function Towns({ snapshot }) {
  const [model] = useState(() => new WRemoteModel(snapshot));
  const [outcome, setOutcome] = useState('');
  const founded = model.index(0, 1);
  const postpone = async () =>
    setOutcome(JSON.stringify(await model.submit([{ index: founded, value: founded.data().addDays(1) }])));
  return (
    <>
      <WComboBox label="Town" model={model} />
      <time>{founded.data().toIsoString()}</time>
      <button onClick={postpone}>Postpone</button>
      <output>{outcome}</output>
    </>
  );
}

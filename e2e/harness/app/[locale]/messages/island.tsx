'use client';

import { useTr, WText } from 'next-weft/components/text';
import { useState } from 'react';

export function Island() {
  const tr = useTr();
  const [count, setCount] = useState(4);
  return (
    <>
      <WText message="page-a.island.link" args={['<i>']} />
      <button onClick={() => setCount(count + 1)}>{tr.trn('page-a.island.files', count)}</button>
    </>
  );
}

'use client';

import { WSpinBox } from 'next-weft/components/forms';
import { useTr } from 'next-weft/components/text';
import { useState, type ReactNode } from 'react';

export default function Numbers(): ReactNode {
  const tr = useTr();
  const [amount, setAmount] = useState<number | null>(3);
  const [price, setPrice] = useState<number | null>(4.5);

  return (
    <div className="grid max-w-2xl gap-5 sm:grid-cols-3">
      <WSpinBox label={tr('demo.numbers.amount')} value={amount} onChange={setAmount} minimum={1} maximum={99} />
      <WSpinBox
        label={tr('demo.numbers.price')}
        value={price}
        onChange={setPrice}
        minimum={0}
        decimals={2}
        singleStep={0.1}
        prefix="€"
      />
      <WSpinBox
        label={tr('demo.numbers.total')}
        value={amount === null || price === null ? null : amount * price}
        decimals={2}
        prefix="€"
        readOnly
      />
      <WSpinBox
        label={tr('demo.numbers.heading')}
        description={tr('demo.numbers.headingHint')}
        defaultValue={330}
        minimum={0}
        maximum={345}
        singleStep={15}
        suffix="deg"
        wrapAround
      />
    </div>
  );
}

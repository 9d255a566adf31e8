'use client';

import { useTr } from 'next-weft/components/text';
import { WDate, WDoubleValidator } from 'next-weft/core';
import { useState } from 'react';

export default function Page() {
  const { locale } = useTr();
  const [month, setMonth] = useState(3);
  const text = new WDate(2024, month, 1).toString('dddd d MMMM yyyy', locale);
  return (
    <>
      <button onClick={() => setMonth(month + 1)}>Next</button>
      <p data-testid="text">{text}</p>
      <p data-testid="parsed">{WDate.fromString(text, 'dddd d MMMM yyyy', locale).toIsoString()}</p>
      <p data-testid="english">{WDate.fromString('01 Mar 2024', 'dd MMM yyyy', 'en').toIsoString()}</p>
      <p data-testid="number">{new WDoubleValidator().parse('1,5', locale)}</p>
    </>
  );
}

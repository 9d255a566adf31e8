'use client';

import { WPushButton } from 'next-weft/components/forms';
import { useTr } from 'next-weft/components/text';
import { WTableView, type WItemViewHandle } from 'next-weft/components/views';
import { WString } from 'next-weft/core';
import { WComputedModel } from 'next-weft/model';
import { useRef, type ReactNode } from 'react';

function primeFactors(number: number): number[] {
  for (let factor = 2; factor * factor <= number; factor++) {
    if (number % factor === 0) return [factor, ...primeFactors(number / factor)];
  }
  return number > 1 ? [number] : [];
}

const model = new WComputedModel(10_000_000, [
  { id: 'n', header: WString.tr('demo.million.number'), format: "%'d", value: (row) => row + 1 },
  { id: 'factors', header: WString.tr('demo.million.factors'), value: (row) => primeFactors(row + 1).join(' × ') },
  { id: 'root', header: WString.tr('demo.million.root'), format: "%'.4f", value: (row) => Math.sqrt(row + 1) },
  { id: 'hex', header: WString.tr('demo.million.hex'), format: '%06X', value: (row) => row + 1 },
  ...Array.from({ length: 46 }, (_, position) => ({
    id: `times${position + 2}`,
    header: `× ${position + 2}`,
    format: "%'d",
    value: (row: number) => (row + 1) * (position + 2),
  })),
]);

const columns = { n: { frozen: true, width: 120 }, factors: { width: 240 } };

export default function TenMillion(): ReactNode {
  const tr = useTr();
  const view = useRef<WItemViewHandle>(null);
  const goTo = (row: number): void => view.current?.focus(model.index(row, 0));
  return (
    <WTableView
      ref={view}
      model={model}
      label={tr('demo.million.label')}
      columns={columns}
      selectionBehavior="items"
      pageSize={15}
      height={540}
      alternatingRowColors
      toolbar={
        <>
          <WPushButton onClick={() => goTo(0)}>{tr('demo.million.first')}</WPushButton>
          <WPushButton onClick={() => goTo(4_999_999)}>{tr('demo.million.middle')}</WPushButton>
          <WPushButton onClick={() => goTo(9_999_999)}>{tr('demo.million.last')}</WPushButton>
        </>
      }
    />
  );
}

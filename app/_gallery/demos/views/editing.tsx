'use client';

import { useTr } from 'next-weft/components/text';
import { WTableView } from 'next-weft/components/views';
import { WDate, WIntValidator, WString, WTime, WValidator } from 'next-weft/core';
import { WStandardItemModel } from 'next-weft/model';
import { useState, type ReactNode } from 'react';

const STATUSES = ['open', 'shipped', 'delivered'] as const;
const PARTS = ['M4 × 12', 'M4 × 20', 'M5 × 16', 'M6 × 25', 'M6 × 40', 'M8 × 30', 'M8 × 50', 'M10 × 60'];

function createOrders(): WStandardItemModel {
  const rows = PARTS.map((part, row) => [
    part,
    50 * (((row * 5) % 8) + 1),
    0.08 + row * 0.07,
    new WDate(2024, 3, 10).addDays(row * 3),
    new WTime(8 + row, row % 2 === 0 ? 0 : 30),
    STATUSES[row % 3],
    row % 3 === 2,
  ]);
  const columns = [
    { id: 'part', validator: new WValidator({ mandatory: true }) },
    { id: 'quantity', validator: new WIntValidator({ bottom: 1, top: 1000 }) },
    { id: 'price', format: '€ %.2f' },
    { id: 'day', format: 'd MMM yyyy' },
    { id: 'time', format: 'HH:mm' },
    { id: 'status', choices: STATUSES.map((value) => ({ value, label: WString.tr(`demo.orders.${value}`) })) },
    { id: 'paid' },
  ] as const;
  return WStandardItemModel.fromRows(
    rows,
    columns.map((column) => ({ ...column, header: WString.tr(`demo.orders.${column.id}`), editable: true })),
  );
}

export default function Editing(): ReactNode {
  const tr = useTr();
  const [model] = useState(createOrders);
  return (
    <div className="grid gap-3">
      <WTableView model={model} label={tr('demo.orders.label')} selectionBehavior="items" searchable={false} />
      <p className="text-sm text-muted">{tr('demo.orders.keys')}</p>
    </div>
  );
}

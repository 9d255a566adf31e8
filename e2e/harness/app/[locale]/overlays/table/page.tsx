'use client';

import { WDialog, WDialogButton } from 'next-weft/components/dialog';
import { WTableView } from 'next-weft/components/views';
import { WStandardItemModel } from 'next-weft/model';
import { useState } from 'react';

export default function Page() {
  const [model] = useState(() =>
    WStandardItemModel.fromRows([['Apple'], ['Pear']], [{ id: 'fruit', header: 'Fruit', editable: true }]),
  );
  return (
    <WDialog
      button={<button>Open</button>}
      title="Stock"
      width={500}
      rejectWhenEscapePressed
      footer={
        <WDialogButton result="accepted" isDefault>
          OK
        </WDialogButton>
      }
    >
      <WTableView model={model} label="Stock" height={260} />
    </WDialog>
  );
}

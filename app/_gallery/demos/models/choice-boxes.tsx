'use client';

import { WPushButton } from 'next-weft/components/forms';
import { useTr } from 'next-weft/components/text';
import { WComboBox, WSelectionBox } from 'next-weft/components/views';
import { WItemSelectionModel, WStringListModel } from 'next-weft/model';
import { useState, type ReactNode } from 'react';

export default function ChoiceBoxes(): ReactNode {
  const tr = useTr();
  const [model] = useState(() => new WStringListModel(tr('demo.models.colors').split(',')));
  const [selection] = useState(() => {
    const selection = new WItemSelectionModel(model);
    selection.select(model.index(1, 0));
    return selection;
  });

  function removeChoice(): void {
    const [chosen] = selection.selectedRows();
    if (chosen) model.removeRow(chosen.row);
  }

  return (
    <div className="grid max-w-xl gap-5 sm:grid-cols-2">
      <WComboBox
        model={model}
        selectionModel={selection}
        label={tr('demo.models.combo')}
        placeholder={tr('demo.models.choose')}
      />
      <WSelectionBox model={model} selectionModel={selection} label={tr('demo.models.list')} verticalSize={7} />
      <div className="flex flex-wrap gap-2 sm:col-span-2">
        <WPushButton onClick={() => model.insertString(0, tr('demo.models.newColor', model.rowCount() + 1))}>
          {tr('demo.models.add')}
        </WPushButton>
        <WPushButton onClick={removeChoice}>{tr('demo.models.remove')}</WPushButton>
        <WPushButton onClick={() => model.sort(0, 'ascending', tr.locale)}>{tr('demo.models.sort')}</WPushButton>
      </div>
    </div>
  );
}

'use client';

import { WPushButton } from 'next-weft/components/forms';
import { useTr } from 'next-weft/components/text';
import { WTableView, type WItemViewHandle } from 'next-weft/components/views';
import { WRemoteModel, type WWindowSnapshot } from 'next-weft/model';
import { useRef, useState, type ReactNode } from 'react';

export function TaskTable({ snapshot }: { snapshot: WWindowSnapshot }): ReactNode {
  const tr = useTr();
  const view = useRef<WItemViewHandle>(null);
  const [model] = useState(() => new WRemoteModel(snapshot, { locale: tr.locale }));

  async function add(): Promise<void> {
    const result = await model.edit([{ type: 'insert', values: {} }]);
    // The view shows what is refused.
    if (!result.ok) return model.editRefused.emit(result.problems);
    await model.loadRows(0, Infinity);
    view.current?.edit(model.indexOfRow(result.inserted[0] ?? ''));
  }
  function remove(): void {
    const index = view.current?.currentIndex();
    if (index?.isValid()) model.removeRow(index.row);
  }

  const toolbar = (
    <>
      <WPushButton look="primary" onClick={add}>
        {tr('demo.tasks.add')}
      </WPushButton>
      <WPushButton onClick={remove}>{tr('demo.tasks.remove')}</WPushButton>
    </>
  );
  return (
    <WTableView
      ref={view}
      model={model}
      label={tr('demo.tasks.label')}
      toolbar={toolbar}
      searchable={false}
      height={340}
    />
  );
}

'use client';

import { useEffect, useRef, useState, type ReactNode } from 'react';
import { WRemoteModel } from '../../lib/model/remote/remote-model.js';
import type { WModelSnapshot } from '../../lib/model/wire/model-snapshot.js';
import { restoreModel } from '../../lib/model/wire/restore-model.js';
import type { WWindowSnapshot } from '../../lib/model/wire/window-snapshot.js';
import { useTr } from '../text/use-tr.js';
import { ItemView, type ItemViewOptions } from './item-view.js';

/** The server sends a new snapshot with every refresh. While the part that matters is the same, so is the model. */
function useModelOf<Snapshot, Model>(snapshot: Snapshot, make: () => Model, essence: (of: Snapshot) => unknown): Model {
  const [held, setHeld] = useState(() => ({ snapshot, model: make() }));
  if (held.snapshot === snapshot) return held.model;
  const isSame = JSON.stringify(essence(held.snapshot)) === JSON.stringify(essence(snapshot));
  const next = { snapshot, model: isSame ? held.model : make() };
  setHeld(next);
  return next.model;
}

/** A view of a whole model that came with the page. */
export function ModelSnapshotView({ snapshot, ...options }: ItemViewOptions & { snapshot: WModelSnapshot }): ReactNode {
  const model = useModelOf(
    snapshot,
    () => restoreModel(snapshot),
    (whole) => whole,
  );
  return <ItemView {...options} model={model} />;
}

/** A view of a resource, whose first rows came with the page. */
export function ResourceSnapshotView({
  snapshot,
  ...options
}: ItemViewOptions & { snapshot: WWindowSnapshot }): ReactNode {
  const { locale } = useTr();
  const model = useModelOf(
    snapshot,
    () => new WRemoteModel(snapshot, { locale }),
    ({ url, columns, writable }) => [url, columns, writable],
  );
  const last = useRef({ snapshot, model });
  useEffect(() => {
    if (last.current.model === model && last.current.snapshot !== snapshot) model.refresh();
    last.current = { snapshot, model };
  }, [snapshot, model]);
  return <ItemView {...options} model={model} />;
}

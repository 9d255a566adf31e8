import { useState, type ReactNode } from 'react';
import type { ViewSource } from '../../lib/model/view/view-data.js';

/** The props of a component that turns a snapshot into a view's model. */
export interface SnapshotProps<Snapshot> {
  snapshot: Snapshot;
  children: (source: ViewSource) => ReactNode;
}

/** The server sends a new snapshot with every refresh. While the part that matters is the same, so is the model. */
export function useSnapshotModel<Snapshot, Model>(
  snapshot: Snapshot,
  make: () => Model,
  essence: (of: Snapshot) => unknown,
): Model {
  const [held, setHeld] = useState(() => ({ snapshot, model: make() }));
  if (held.snapshot === snapshot) return held.model;
  const isSame = JSON.stringify(essence(held.snapshot)) === JSON.stringify(essence(snapshot));
  const next = { snapshot, model: isSame ? held.model : make() };
  setHeld(next);
  return next.model;
}

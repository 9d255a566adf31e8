import type { ReactNode } from 'react';
import { readWire } from '../../lib/core/read-wire.js';
import { WSortFilterProxyModel } from '../../lib/model/proxy/sort-filter-proxy-model.js';
import type { WModelSnapshot } from '../../lib/model/wire/model-snapshot.js';
import type { ValueReader } from '../../lib/model/wire/read-wire-cell.js';
import { restoreWith } from '../../lib/model/wire/restore-with.js';
import { useSnapshotModel, type SnapshotProps } from './use-snapshot-model.js';

/** Rebuilds a server's model in the browser, to be sorted and filtered there. */
export function WholeModel({
  snapshot,
  readValue = readWire,
  children,
}: SnapshotProps<WModelSnapshot> & { readValue?: ValueReader }): ReactNode {
  const model = useSnapshotModel(
    snapshot,
    () => restoreWith(snapshot, readValue),
    (whole) => whole,
  );
  return children({ model, ProxyModel: WSortFilterProxyModel });
}

import type { ReactNode } from 'react';
import { WSortFilterProxyModel } from '../../lib/model/proxy/sort-filter-proxy-model.js';
import type { WModelSnapshot } from '../../lib/model/wire/model-snapshot.js';
import { restoreModel } from '../../lib/model/wire/restore-model.js';
import { useSnapshotModel, type SnapshotProps } from './use-snapshot-model.js';

/** Rebuilds a server's model in the browser, to be sorted and filtered there. */
export function WholeModel({ snapshot, children }: SnapshotProps<WModelSnapshot>): ReactNode {
  const model = useSnapshotModel(
    snapshot,
    () => restoreModel(snapshot),
    (whole) => whole,
  );
  return children({ model, ProxyModel: WSortFilterProxyModel });
}

import { useEffect, useRef, type ReactNode } from 'react';
import { WRemoteModel } from '../../lib/model/remote/remote-model.js';
import type { WWindowSnapshot } from '../../lib/model/wire/window-snapshot.js';
import { useTr } from '../text/use-tr.js';
import { useSnapshotModel, type SnapshotProps } from './use-snapshot-model.js';

/** Makes the remote model of a resource, which reads its rows anew whenever the server renders the page again. */
export function RemoteRows({ snapshot, children }: SnapshotProps<WWindowSnapshot>): ReactNode {
  const { locale } = useTr();
  const model = useSnapshotModel(
    snapshot,
    () => new WRemoteModel(snapshot, { locale }),
    ({ url, columns, writable }) => [url, columns, writable],
  );
  const last = useRef({ snapshot, model });
  useEffect(() => {
    if (last.current.model === model && last.current.snapshot !== snapshot) model.refresh();
    last.current = { snapshot, model };
  }, [snapshot, model]);
  return children({ model });
}

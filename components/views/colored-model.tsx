import type { ReactNode } from 'react';
import { fromWire } from '../../lib/core/wire.js';
import type { WModelSnapshot } from '../../lib/model/wire/model-snapshot.js';
import type { SnapshotProps } from './use-snapshot-model.js';
import { WholeModel } from './whole-model.js';

/** `WholeModel` for the rare model that holds a `WColor`, whose code the others are spared. */
export function ColoredModel(props: SnapshotProps<WModelSnapshot>): ReactNode {
  return <WholeModel {...props} readValue={fromWire} />;
}

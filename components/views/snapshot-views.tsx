'use client';

import { lazy, type ReactNode } from 'react';
import type { WModelSnapshot } from '../../lib/model/wire/model-snapshot.js';
import type { WWindowSnapshot } from '../../lib/model/wire/window-snapshot.js';
import { ItemView, type ItemViewOptions } from './item-view.js';

// A page needs only one of these. With no Suspense boundary, the rows are in the HTML all the same.
const WholeModel = lazy(async () => ({ default: (await import('./whole-model.js')).WholeModel }));
const ColoredModel = lazy(async () => ({ default: (await import('./colored-model.js')).ColoredModel }));
const RemoteRows = lazy(async () => ({ default: (await import('./remote-rows.js')).RemoteRows }));

/** A view of a whole model that came with the page. */
export function ModelSnapshotView({
  snapshot,
  hasColors,
  ...options
}: ItemViewOptions & { snapshot: WModelSnapshot; hasColors: boolean }): ReactNode {
  const Model = hasColors ? ColoredModel : WholeModel;
  return <Model snapshot={snapshot}>{(data) => <ItemView {...options} {...data} />}</Model>;
}

/** A view of a resource, whose first rows came with the page. */
export function ResourceSnapshotView({
  snapshot,
  ...options
}: ItemViewOptions & { snapshot: WWindowSnapshot }): ReactNode {
  return <RemoteRows snapshot={snapshot}>{(data) => <ItemView {...options} {...data} />}</RemoteRows>;
}

'use client';

import { use, useMemo, type ReactNode } from 'react';
import type { WAbstractItemModel } from '../../lib/model/items/abstract-item-model.js';
import { useLatest } from '../popup-menu/use-latest.js';
import { useTr } from '../text/use-tr.js';
import { useUrlState } from './use-url-state.js';
import { useView } from './use-view.js';
import { ViewFrame } from './view-frame.js';
import { ViewHandlersContext } from './view-handlers.js';
import type { TreeOptions, ViewOptions } from './view-props.js';
import { viewSettings } from './view-settings.js';

/** The props of a view whose model is at hand. */
export type ItemViewOptions = ViewOptions & TreeOptions & { isTree: boolean };

/** Owns a view's state. It renders only when its props change; `ViewFrame` follows everything else. */
export function ItemView(props: ItemViewOptions & { model: WAbstractItemModel }): ReactNode {
  const { locale } = useTr();
  const wrapper = use(ViewHandlersContext);
  const handlers = useLatest({ ...wrapper, ...props });
  const settings = useMemo(() => viewSettings(props, locale), [props, locale]);
  const { view, start } = useView(props.model, settings, props, handlers, wrapper.ref);
  useUrlState(view, props.state, props.statePrefix);
  return <ViewFrame view={view} start={start} options={props} handlers={handlers} />;
}

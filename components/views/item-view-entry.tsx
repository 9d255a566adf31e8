import type { ReactNode } from 'react';
import { WSortFilterProxyModel } from '../../lib/model/proxy/sort-filter-proxy-model.js';
import { ItemView } from './item-view.js';
import type { ItemViewProps } from './view-props.js';
import { viewRoot } from './view-root.js';

/** A view in a client island. `#item-view` resolves to the twin of this file in a Server Component. */
export function ItemViewEntry({ model, resource, ...options }: ItemViewProps): ReactNode {
  if (model) return <ItemView {...options} model={model} ProxyModel={WSortFilterProxyModel} root={viewRoot(options)} />;
  throw new TypeError(
    resource
      ? 'Only a Server Component can give a view a resource. In a client component, pass a model from WRemoteModel.open(url).'
      : 'A view needs its rows. Pass model={…}, or in a Server Component resource={…}.',
  );
}

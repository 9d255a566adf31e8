import type { ReactNode } from 'react';
import { ItemView } from './item-view.js';
import type { ItemViewProps } from './view-props.js';

/** A view in a client island. `#item-view` resolves to the twin of this file in a Server Component. */
export function ItemViewEntry({ model, resource, ...options }: ItemViewProps): ReactNode {
  if (model) return <ItemView {...options} model={model} />;
  throw new TypeError(
    resource
      ? 'Only a Server Component can give a view a resource. In a client component, pass a model from WRemoteModel.open(url).'
      : 'A view needs its rows. Pass model={…}, or in a Server Component resource={…}.',
  );
}

import type { ReactNode } from 'react';
import { withBasePath } from '../../lib/core/base-path.js';

/** The icon of an item: an element, or the URL of an image. It is decoration, as the label says the same. */
export function ItemIcon({ icon }: { icon: ReactNode }): ReactNode {
  if (!icon) return null;
  return (
    <span className="Wt-icon" aria-hidden>
      {typeof icon === 'string' ? <img src={withBasePath(icon)} alt="" /> : icon}
    </span>
  );
}

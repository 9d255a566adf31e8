'use client';

import { lazy, type ReactNode } from 'react';
import type { PictureProps } from './picture.js';

const Picture = lazy(async () => ({ default: (await import('./picture.js')).Picture }));

/** `Picture` for a paint function from a client file. A page that paints only on the server never loads the painter. */
export function LazyPicture(props: PictureProps): ReactNode {
  return <Picture {...props} />;
}

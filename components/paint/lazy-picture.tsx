'use client';

import { lazy, type ComponentType } from 'react';
import type { PictureProps } from './picture.js';

/** `Picture` for a paint function from a client file. A page that paints only on the server never loads the painter. */
export const LazyPicture: ComponentType<PictureProps> = lazy(async () => ({
  default: (await import('./picture.js')).Picture,
}));

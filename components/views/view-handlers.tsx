'use client';

import { createContext, type ReactNode } from 'react';
import type { WViewHandlerProps } from './view-props.js';

/** What the nearest `WViewHandlers` was given. */
export const ViewHandlersContext = createContext<WViewHandlerProps>({});

/**
 * Gives the view inside it a context menu, event handlers and a ref. A Server Component cannot pass functions, so a
 * client component of yours wraps the server-rendered view in this.
 */
export function WViewHandlers({ children, ...handlers }: WViewHandlerProps & { children?: ReactNode }): ReactNode {
  return <ViewHandlersContext value={handlers}>{children}</ViewHandlersContext>;
}

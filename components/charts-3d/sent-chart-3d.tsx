'use client';

import { useMemo, type ReactNode } from 'react';
import { unpack3DSpec, type Sent3DSpec } from '../../lib/chart/3d/page/sendable-spec.js';
import { Chart3DFigure, type Chart3DFigureProps } from './chart-3d-figure.js';

/** The figure for a chart that a Server Component has sent. */
export function SentChart3D({ sent, ...figure }: Omit<Chart3DFigureProps, 'spec'> & { sent: Sent3DSpec }): ReactNode {
  return <Chart3DFigure spec={useMemo(() => unpack3DSpec(sent), [sent])} {...figure} />;
}

'use client';

import { useMemo, type ReactNode } from 'react';
import { unpackSpec, type SentSpec } from '../../lib/chart/page/page-spec.js';
import { ChartFigure, type ChartFigureProps } from './chart-figure.js';

/** Shows the data that a Server Component sent. */
export function SentChart({ sent, ...figure }: Omit<ChartFigureProps, 'spec'> & { sent: SentSpec }): ReactNode {
  const spec = useMemo(() => unpackSpec(sent), [sent]);
  return <ChartFigure spec={spec} {...figure} />;
}

import { WChart3D } from 'next-weft/components/charts-3d';
import type { ReactNode } from 'react';
import { attractorChart } from './attractor-chart';

export default function Large(): ReactNode {
  return (
    <WChart3D chart={attractorChart} dataUrl="/api/gallery/charts-3d/points" height={580} className="max-sm:max-h-96" />
  );
}

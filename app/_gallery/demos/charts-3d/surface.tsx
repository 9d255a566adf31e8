import { WChart3D } from 'next-weft/components/charts-3d';
import { useTr } from 'next-weft/components/text';
import type { ReactNode } from 'react';
import { normalsChart } from './normals-chart';

export default function Surface(): ReactNode {
  const tr = useTr();
  return (
    <div className="grid gap-3">
      <WChart3D chart={normalsChart} height={580} className="max-sm:max-h-104" cameraParameter="view" />
      <p className="text-xs text-muted">{tr('demo.3d.credit.normals')}</p>
    </div>
  );
}

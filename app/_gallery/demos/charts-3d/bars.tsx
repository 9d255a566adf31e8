import { orbitCamera, WCartesian3DChart, WGridData, WStandardColorMap } from 'next-weft/chart';
import { WChart3D } from 'next-weft/components/charts-3d';
import { useTr } from 'next-weft/components/text';
import type { ReactNode } from 'react';
import { monthlyRain } from '@/_data/chart-3d-data';

export default function Bars(): ReactNode {
  const tr = useTr();
  const chart = new WCartesian3DChart({
    type: 'category',
    title: tr('demo.3d.rainByMonth'),
    proportions: [12, 5, 5],
    camera: orbitCamera({ azimuth: -28, elevation: 27 }),
    y: { title: tr('demo.3d.year') },
    z: { title: tr('demo.3d.rain'), unit: 'mm' },
    series: [
      new WGridData(monthlyRain(tr.locale.name), {
        title: tr('demo.3d.seattle'),
        type: 'bar',
        yRow: 'header',
        barWidth: 0.62,
        colorMap: new WStandardColorMap({ colors: 'ocean', reversed: true }),
        colorMapVisible: true,
      }),
    ],
  });

  return (
    <div className="grid gap-3">
      <WChart3D chart={chart} height={560} className="max-sm:max-h-96" />
      <p className="text-xs text-muted">{tr('demo.3d.credit.rain')}</p>
    </div>
  );
}

import { orbitCamera, WCartesian3DChart, WScatterData, WStandardColorMap } from 'next-weft/chart';
import { WChart3D } from 'next-weft/components/charts-3d';
import { useTr } from 'next-weft/components/text';
import { WObjectModel } from 'next-weft/model';
import type { ReactNode } from 'react';
import { alaskanEarthquakes } from '@/_data/chart-3d-data';

export default function Scatter(): ReactNode {
  const tr = useTr();
  const model = new WObjectModel(alaskanEarthquakes(), [
    'place',
    'longitude',
    'latitude',
    'depth',
    { id: 'magnitude', header: tr('demo.3d.magnitude') },
  ]);
  const chart = new WCartesian3DChart({
    title: tr('demo.3d.earthquakes'),
    proportions: [1.3, 1.1, 0.85],
    camera: orbitCamera({ azimuth: 24, elevation: 19 }),
    x: { title: tr('demo.3d.longitude') },
    y: { title: tr('demo.3d.latitude') },
    z: { title: tr('demo.3d.depth'), unit: 'km', inverted: true, minimum: 0 },
    series: [
      new WScatterData(model, {
        title: tr('demo.3d.earthquakes'),
        xColumn: 'longitude',
        yColumn: 'latitude',
        zColumn: 'depth',
        labelColumn: 'place',
        sizeColumn: 'magnitude',
        sizeRange: [3, 19],
        marker: 'circle',
        droplines: true,
        colorMap: new WStandardColorMap({ colors: 'sunset', reversed: true }),
        colorMapVisible: true,
      }),
    ],
  });

  return (
    <div className="grid gap-3">
      <WChart3D chart={chart} height={580} className="max-sm:max-h-104" />
      <p className="text-xs text-muted">{tr('demo.3d.credit.earthquakes')}</p>
    </div>
  );
}

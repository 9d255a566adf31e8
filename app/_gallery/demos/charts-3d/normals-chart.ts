import { orbitCamera, WCartesian3DChart, WGridData, WStandardColorMap } from 'next-weft/chart';
import { WString } from 'next-weft/core';
import { hourlyNormals } from '@/_data/chart-3d-data';

export const normalsChart = new WCartesian3DChart({
  title: WString.tr('demo.3d.normals'),
  proportions: [1.7, 1, 0.8],
  camera: orbitCamera({ azimuth: -32, elevation: 24 }),
  x: { title: WString.tr('demo.3d.day'), labelFormat: { month: 'short', day: 'numeric' } },
  y: { title: WString.tr('demo.3d.hour'), labelInterval: 6 },
  z: { title: WString.tr('demo.3d.temperature'), unit: '°C' },
  series: [
    // The model's first column has the days, and its first row the hours.
    new WGridData(hourlyNormals(), {
      title: WString.tr('demo.3d.seattle'),
      type: 'surface',
      isoLevels: [6, 8, 10, 12, 14, 16, 18, 20, 22, 24],
      colorMap: new WStandardColorMap('sunset'),
      colorMapVisible: true,
    }),
  ],
});

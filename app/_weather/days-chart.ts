import { orbitCamera, WCartesian3DChart, WScatterData, WStandardColorMap } from 'next-weft/chart';
import { WString } from 'next-weft/core';
import { weatherModel } from '@/_data/weather';

/** Each day as a point: four summers as four hills, and the rain as the size. */
export const daysChart = new WCartesian3DChart({
  model: weatherModel(),
  title: WString.tr('weather.scatter.title'),
  description: WString.tr('weather.scatter.description'),
  proportions: [2.3, 1, 1],
  camera: orbitCamera({ azimuth: -24, elevation: 16 }),
  series: [
    new WScatterData({
      title: WString.tr('weather.days'),
      xColumn: 'date',
      yColumn: 'wind',
      zColumn: 'high',
      sizeColumn: 'precipitation',
      sizeRange: [5, 20],
      labelColumn: 'weather',
      marker: 'circle',
      colorMap: new WStandardColorMap('sunset'),
      colorMapVisible: true,
    }),
  ],
});

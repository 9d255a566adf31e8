import { WCartesian3DChart, WScatterData } from 'next-weft/chart';
import { WChart3D } from 'next-weft/components/charts-3d';
import { useTr } from 'next-weft/components/text';
import { WColor } from 'next-weft/core';
import { WStandardItemModel } from 'next-weft/model';
import type { ReactNode } from 'react';

// Only the alpha of a sprite counts.
const STAR = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64" viewBox="0 0 20 20"><path d="M10 0l2.9 6.6 7.1.7-5.4 4.8 1.6 7-6.2-3.7-6.2 3.7 1.6-7L0 7.3l7.1-.7z"/></svg>',
)}`;

/** A spiral that widens as it rises, and starts at an angle. */
function spiral(start: number): WStandardItemModel {
  const rows = Array.from({ length: 60 }, (_, step) => {
    const [angle, radius] = [start + step / 8, 1 + step / 7];
    return [radius * Math.cos(angle), radius * Math.sin(angle), step];
  });
  return WStandardItemModel.fromRows(rows, ['x', 'y', 'z']);
}

export default function Markers(): ReactNode {
  const tr = useTr();
  // The roles of a z cell outrank the series' colour and size.
  const withRoles = spiral(0);
  for (let row = 9; row < 60; row += 10) {
    withRoles.setData(row, 2, new WColor('#e84868'), 'markerBrushColor');
    withRoles.setData(row, 2, 2, 'markerScaleFactor');
  }
  const chart = new WCartesian3DChart({
    title: tr('demo.3d.spirals'),
    series: [
      new WScatterData(withRoles, { title: tr('demo.3d.roles'), marker: 'circle', pointSize: 10 }),
      new WScatterData(spiral(2.1), {
        title: tr('demo.3d.sprite'),
        marker: 'diamond',
        pointSize: 17,
        pointSprite: STAR,
      }),
      new WScatterData(spiral(4.2), { title: tr('demo.3d.droplines'), pointSize: 7, droplines: true }),
    ],
  });
  return <WChart3D chart={chart} height={560} className="max-sm:max-h-104" />;
}

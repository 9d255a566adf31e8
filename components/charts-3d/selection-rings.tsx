import { useMemo, type ReactNode } from 'react';
import type { Scene3D } from '../../lib/chart/3d/page/scene-3d.js';
import type { View } from '../../lib/chart/3d/scene/view.js';
import type { ChartLink } from './chart-link.js';

const RADIUS = 8;

/** A ring around each selected point. It shows through whatever is in front, so that a selection is never lost. */
export function SelectionRings({
  scene,
  view,
  selected,
}: { scene: Scene3D; view: View } & Pick<ChartLink, 'selected'>): ReactNode {
  const places = useMemo(() => selected.flatMap((ranges, series) => scene.selected(series, ranges)), [scene, selected]);
  const rings = useMemo(() => {
    const circle = `m${-RADIUS} 0a${RADIUS} ${RADIUS} 0 1 0 ${2 * RADIUS} 0a${RADIUS} ${RADIUS} 0 1 0 ${-2 * RADIUS} 0`;
    const pixels = places.map((place) => view.project(place)).filter(([x]) => Number.isFinite(x));
    return pixels.map(([x, y]) => `M${x.toFixed(1)} ${y.toFixed(1)}${circle}`).join('');
  }, [places, view]);
  return (
    rings && (
      <svg className="Wt-chart3d-layer Wt-chart3d-rings" aria-hidden="true">
        <path d={rings} />
        <path d={rings} />
      </svg>
    )
  );
}

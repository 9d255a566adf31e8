import { useMemo, type ComponentType, type ReactNode } from 'react';
import type { Series3DSpec } from '../../../lib/chart/3d/chart-3d-spec.js';
import { unpackColor } from '../../../lib/chart/3d/color-scale.js';
import { pointColors } from '../../../lib/chart/3d/scene/point-shapes.js';
import type { Space } from '../../../lib/chart/3d/scene/space.js';
import type { WSeriesData3D } from '../../../lib/chart/3d/series/series-data.js';

/** What a React Three Fiber component gets to draw a series with. Each prop stays the same until what it is made of changes. */
export interface WSeriesRendererProps {
  /** What the series has read. */
  data: WSeriesData3D;
  /** The x, y and z of each point in turn, in the scene's coordinates, where z is up. A missing value is NaN. */
  positions: Float32Array;
  /** Where any values are in the scene. */
  place: (x: number, y: number, z: number) => [x: number, y: number, z: number];
  /** A point's colour as `#rrggbb`: from its role, else the colour map, else the palette in the page's theme. */
  colorOf: (point: number) => string;
  /** The series' point size, in pixels. */
  pointSize: number;
}

interface CustomSeriesProps {
  renderer: ComponentType<WSeriesRendererProps>;
  series: Series3DSpec;
  space: Space;
  color: string;
}

/** A series that a user's component draws. */
export function CustomSeries({ renderer: Renderer, series, space, color }: CustomSeriesProps): ReactNode {
  const { data, looks } = series;
  const looksKey = JSON.stringify(looks);
  const place = useMemo(
    (): WSeriesRendererProps['place'] => (x, y, z) => [space.place('x', x), space.place('y', y), space.place('z', z)],
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a change of another series makes a new space with the same key
    [space.key],
  );
  // eslint-disable-next-line react-hooks/exhaustive-deps -- as above
  const positions = useMemo(() => space.positions(data), [space.key, data]);
  const colorOf = useMemo(() => {
    const packedOf = pointColors(series);
    return (point: number): string => (packedOf(point) ? unpackColor(packedOf(point)).toHex() : color);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- and new looks with the same key
  }, [data, looksKey, color]);
  return <Renderer {...{ data, positions, place, colorOf }} pointSize={looks.pointSize} />;
}

import { orbitCamera, WCartesian3DChart, WScatterData, WStandardColorMap } from 'next-weft/chart';
import { WString } from 'next-weft/core';
import { WStandardItemModel } from 'next-weft/model';

const POINTS = 100_000;
const STEP = 0.002;

/** The path of Lorenz's equations, in small steps. */
function lorenz(): WStandardItemModel {
  const [xs, ys, zs] = [new Float64Array(POINTS), new Float64Array(POINTS), new Float64Array(POINTS)];
  let [x, y, z] = [-6, -8, 22];
  for (let point = 0; point < POINTS; point++) {
    [x, y, z] = [x + STEP * 10 * (y - x), y + STEP * (x * (28 - z) - y), z + STEP * (x * y - (8 / 3) * z)];
    [xs[point], ys[point], zs[point]] = [x, y, z];
  }
  const model = new WStandardItemModel();
  for (const column of [xs, ys, zs]) model.appendColumn(column);
  return model;
}

export const attractorChart = new WCartesian3DChart({
  title: WString.tr('demo.3d.attractor'),
  proportions: [1, 1, 0.85],
  camera: orbitCamera({ azimuth: 28, elevation: 14 }),
  x: { title: 'x' },
  y: { title: 'y' },
  z: { title: 'z' },
  series: [new WScatterData(lorenz(), { title: 'Lorenz', pointSize: 1.3, colorMap: new WStandardColorMap('sunset') })],
});

import { WStandardItemModel } from '../../../model/standard/standard-item-model.js';
import { WRasterImage } from '../../../paint/node/raster-image.js';
import { WPainter } from '../../../paint/painter.js';
import { specOf } from '../../testing/charts.js';
import { WCartesian3DChart } from '../cartesian-3d-chart.js';
import { Scene3D } from '../page/scene-3d.js';
import { shapesOf } from '../scene/series-shapes.js';
import { View } from '../scene/view.js';
import { WEquidistantGridData } from '../series/equidistant-grid-data.js';
import { WScatterData } from '../series/scatter-data.js';

export const modelOf = (rows, columns = undefined) => WStandardItemModel.fromRows(rows, columns);
export const scatterOf = (rows, options = {}) => new WScatterData(modelOf(rows), options);
export const gridOf = (rows, options = {}) => new WEquidistantGridData(modelOf(rows), options);
export const chartOf = (series, options = {}) =>
  new WCartesian3DChart({ series: [series].flat(), legend: 'none', ...options });

/** A chart as a page has it, at the size of the plot in `rasterOf`. */
export function sceneOf(chart, size = { width: 448, height: 368 }) {
  const spec = specOf(chart);
  const scene = new Scene3D(spec, new Set(spec.hidden));
  const view = new View(spec.half, chart.cameraMatrix(), size);
  const pixelOf = (...values) => {
    const [x, y] = view.project(['x', 'y', 'z'].map((axis, at) => scene.space.place(axis, values[at])));
    return { x, y };
  };
  return { spec, scene, view, pixelOf, shapes: spec.series.map((series) => shapesOf(series, scene.space)) };
}

/** Paints a chart that has no title or legend, and tells the colour where three values are. */
export function rasterOf(chart) {
  const image = new WRasterImage('png', 480, 400);
  const painter = new WPainter(image);
  chart.paint(painter);
  painter.end();
  const { pixelOf } = sceneOf(chart);
  return (x, y, z, right = 0, down = 0) => {
    const pixel = pixelOf(x, y, z);
    return image.getPixel(Math.floor(16 + pixel.x + right), Math.floor(16 + pixel.y + down));
  };
}

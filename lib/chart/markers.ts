import { WPainterPath } from '../paint/painter-path.js';
import type { WPainter } from '../paint/painter.js';
import type { MarkerType } from './chart-spec.js';

/** The corners of each shape that is not a stroke's cap, for a marker of size 1. All have about the same area. */
const CORNERS: Partial<Record<MarkerType, [number, number][]>> = {
  triangle: [
    [0, -0.7],
    [0.64, 0.45],
    [-0.64, 0.45],
  ],
  diamond: [
    [0, -0.64],
    [0.64, 0],
    [0, 0.64],
    [-0.64, 0],
  ],
};

/** Filling one huge path takes far longer than filling it in parts. */
const MARKERS_PER_PATH = 500;

/** Draws a marker at each pair of x and y. */
export function paintMarkers(painter: WPainter, points: number[], type: MarkerType, size: number, color: string): void {
  const corners = CORNERS[type];
  for (let start = 0; start < points.length; start += 2 * MARKERS_PER_PATH) {
    const path = new WPainterPath();
    for (let at = start; at < Math.min(points.length, start + 2 * MARKERS_PER_PATH); at += 2) {
      const [x = 0, y = 0] = [points[at], points[at + 1]];
      if (corners) path.addPolygon(corners.map(([dx, dy]) => ({ x: x + dx * size, y: y + dy * size }))).closeSubPath();
      // The cap of a very short line is a few bytes of SVG, and keeps its shape when a page stretches the plot.
      else path.moveTo(x, y).lineTo(x + 0.02, y);
    }
    if (corners) painter.fillPath(path, color);
    else if (type === 'square') painter.strokePath(path, { color, width: size * 0.9, capStyle: 'square' });
    else painter.strokePath(path, { color, width: size, capStyle: 'round' });
  }
}

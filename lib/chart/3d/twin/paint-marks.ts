import { WColor } from '../../../core/color.js';
import { WPainterPath } from '../../../paint/painter-path.js';
import type { WPainter } from '../../../paint/painter.js';
import { paintMarkers } from '../../markers.js';
import type { Series3DSpec, SeriesLooks } from '../chart-3d-spec.js';
import { colorAtLevel, packColor, unpackColor, type ColorScale } from '../color-scale.js';
import { BAR_VERTICES } from '../scene/bar-shapes.js';
import type { Pixel } from '../scene/frame.js';
import { shapesOf } from '../scene/series-shapes.js';
import type { Dots, Faces, Lines } from '../scene/shapes.js';
import { vertexAt, type Bounds, type Space } from '../scene/space.js';
import type { View } from '../scene/view.js';
import { clipped, cutAt, type Corner } from './clip.js';

/** Something to paint, once all that is further from the eye has been. */
interface Mark {
  distance: number;
  paint: (painter: WPainter) => void;
}

/** From this size on a circle has a darker rim, which sets it off from those behind it. */
export const RIMMED_SIZE = 5;

function pixelsOf(corners: Corner[], view: View): Pixel[] {
  const pixels = corners.map((corner) => view.project(corner.slice(0, 3))).map(([x, y]) => ({ x, y }));
  return pixels.every(({ x }) => Number.isFinite(x)) ? pixels : [];
}

const meanOf = (corners: Corner[], coordinate: number): number =>
  corners.reduce((sum, corner) => sum + (corner[coordinate] ?? 0), 0) / corners.length;
const centreOf = (corners: Corner[]): Corner => [meanOf(corners, 0), meanOf(corners, 1), meanOf(corners, 2)];

function addDots(
  marks: Mark[],
  { positions, sizes, colors }: Dots,
  { marker }: SeriesLooks,
  base: WColor,
  view: View,
): void {
  sizes.forEach((size, dot) => {
    const place = vertexAt(positions, dot);
    const [x, y] = view.project(place);
    if (!Number.isFinite(x)) return;
    const paint = (painter: WPainter): void => {
      const own = colors[dot];
      const color = own ? unpackColor(own) : base;
      if (marker === 'square')
        return painter.strokePath(new WPainterPath().moveTo(x - size / 2, y).lineTo(x + size / 2, y), {
          color,
          width: size,
        });
      if (marker !== 'circle') return paintMarkers(painter, [x, y], marker, size / 1.4, color.cssText());
      const rim = size >= RIMMED_SIZE ? 0.7 : 0;
      painter.setBrush(color);
      painter.setPen(rim ? { color: unpackColor(packColor(color), 0.72), width: rim } : 'none');
      painter.drawEllipse(x - (size - rim) / 2, y - (size - rim) / 2, size - rim, size - rim);
    };
    marks.push({ distance: view.distanceTo(place), paint });
  });
}

function addLines(marks: Mark[], { positions, colors, color, opacity, lift }: Lines, bounds: Bounds, view: View): void {
  for (let vertex = 0; vertex < positions.length / 3; vertex += 2) {
    const ends = clipped([vertexAt(positions, vertex), vertexAt(positions, vertex + 1)], bounds);
    const [from, to] = pixelsOf(ends, view);
    if (!from || !to) continue;
    const own = colors?.[vertex];
    const paint = (painter: WPainter): void => {
      painter.setOpacity(opacity);
      painter.strokePath(new WPainterPath().moveTo(from.x, from.y).lineTo(to.x, to.y), own ? unpackColor(own) : color);
      painter.setOpacity(1);
    };
    const distances = ends.map((end) => view.distanceTo(end));
    marks.push({ distance: (lift < 0 ? Math.max(...distances) : Math.min(...distances)) - lift, paint });
  }
}

const [LEVEL, SHADE] = [3, 4];

/** A polygon in one piece for each band of the colour scale that it crosses. */
function inBands(corners: Corner[], scale: ColorScale | undefined): Corner[][] {
  if (!scale || scale.smooth) return [corners];
  const edges = [-Infinity, ...scale.stops.slice(1).map(([at]) => at), Infinity];
  return edges.slice(1).map((end, band) => cutAt(cutAt(corners, LEVEL, edges[band] ?? 0, 1), LEVEL, end, -1));
}

const turnsLeft = ([a, b, c]: Pixel[]): boolean =>
  Boolean(a && b && c && (b.x - a.x) * (c.y - a.y) < (b.y - a.y) * (c.x - a.x));

function addFaces(
  marks: Mark[],
  faces: Faces,
  { colorScale }: SeriesLooks,
  base: WColor,
  bounds: Bounds,
  view: View,
): void {
  const { positions, indices, levels, shades, colors, kind } = faces;
  const scale = levels && colorScale;
  const offsets = kind === 'triangles' ? [0, 1, 2] : [0, 1, 2, 5];
  for (let at = 0; at < indices.length; at += kind === 'triangles' ? 3 : 6) {
    const vertices = offsets.map((offset) => indices[at + offset] ?? 0);
    const [first = 0] = vertices;
    const corners = clipped(
      vertices.map((vertex) => [...vertexAt(positions, vertex), levels?.[vertex] ?? 0, shades[vertex] ?? 1]),
      bounds,
    );
    if (corners.length < 3 || (kind === 'boxes' && !turnsLeft(pixelsOf(corners, view)))) continue;
    const paint = (painter: WPainter): void => {
      for (const piece of inBands(corners, scale)) {
        const pixels = pixelsOf(piece, view);
        if (pixels.length < 3) continue;
        const color = unpackColor(
          colors?.[first] || (scale ? colorAtLevel(scale, meanOf(piece, LEVEL)) : packColor(base)),
          meanOf(piece, SHADE),
        );
        painter.setBrush(color);
        // Without an outline the background would shine through between neighbours.
        painter.setPen({ color, width: 0.6, joinStyle: 'bevel' });
        painter.drawPolygon(pixels);
      }
    };
    // Bars hide each other by where they stand, whatever their height.
    const top = first - (first % BAR_VERTICES);
    const centre =
      kind === 'boxes'
        ? centreOf([vertexAt(positions, top), vertexAt(positions, top + 2)]).with(2, 0)
        : centreOf(corners);
    marks.push({ distance: view.distanceTo(centre), paint });
  }
}

/** Paints the data of some series from far to near. `themed` has what a page makes of their CSS colours. */
export function paintMarks(
  painter: WPainter,
  shown: readonly Series3DSpec[],
  space: Space,
  view: View,
  themed?: ReadonlyMap<string, WColor>,
): void {
  const marks: Mark[] = [];
  for (const series of shown) {
    const { dots, faces, lines, bounds } = shapesOf(series, space);
    const base = themed?.get(series.looks.color) ?? new WColor(series.looks.color);
    if (faces) addFaces(marks, faces, series.looks, base, bounds, view);
    for (const some of lines) addLines(marks, some, bounds, view);
    if (dots) addDots(marks, dots, series.looks, base, view);
  }
  painter.save();
  for (const { paint } of marks.sort((a, b) => b.distance - a.distance)) paint(painter);
  painter.restore();
}

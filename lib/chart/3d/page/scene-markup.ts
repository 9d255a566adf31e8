import type { WColor } from '../../../core/color.js';
import { WPainter } from '../../../paint/painter.js';
import { SvgDevice } from '../../../paint/svg-device.js';
import type { ChartColors } from '../../theme.js';
import type { Series3DSpec } from '../chart-3d-spec.js';
import { layOutFrame } from '../scene/frame.js';
import type { Space } from '../scene/space.js';
import type { View } from '../scene/view.js';
import { paintFrame } from '../twin/paint-frame.js';
import { paintMarks } from '../twin/paint-marks.js';

/** An SVG element with the frame, and the twin of some series. It scales down to fit a narrower page. */
export function sceneMarkup(
  space: Space,
  view: View,
  colors: ChartColors,
  drawn: readonly Series3DSpec[],
  themed?: ReadonlyMap<string, WColor>,
): string {
  const { width, height } = view.size;
  const device = new SvgDevice(Math.ceil(width), Math.ceil(height), { inline: true });
  const painter = new WPainter(device);
  paintFrame(painter, layOutFrame(space, view), colors);
  paintMarks(painter, drawn, space, view, themed);
  painter.end();
  return `<svg viewBox="0 0 ${width.toFixed(2)} ${height.toFixed(2)}">${device.fragment()}</svg>`;
}

import type { CSSProperties, ReactNode } from 'react';
import type { Readout } from '../../lib/chart/page/scene.js';
import type { Box, Size } from '../../lib/chart/picture.js';
import { Swatch } from './chart-legend.js';

const TOOLTIP_GAP = 12;

/** The box for a stretch of the x axis, across the whole plot. */
export function bandStyle(plot: Box, horizontal: boolean, start: number, size: number): CSSProperties {
  return horizontal
    ? { left: plot.x, width: plot.width, top: plot.y + start * plot.height, height: size * plot.height }
    : { top: plot.y, height: plot.height, left: plot.x + start * plot.width, width: size * plot.width };
}

/** Beside a point, on the side with more room. Percentages are of the tooltip's own size, which keeps it inside. */
function tooltipStyle(left: number, top: number, gap: number, { width, height }: Size): CSSProperties {
  const across = left > width / 2 ? `max(${-left}px, -100% - ${gap}px)` : `min(${gap}px, ${width - left}px - 100%)`;
  return { left, top, translate: `${across} clamp(${-top}px, -50%, ${height - top}px - 100%)` };
}

interface ChartReadoutProps {
  readout: Readout;
  plot: Box;
  size: Size;
  horizontal: boolean;
}

/** The cursor's line or band, rings around its points, and the tooltip. */
export function ChartReadout({ readout, plot, size, horizontal }: ChartReadoutProps): ReactNode {
  const { heading, lines, anchor, clearance = 0, dots, band } = readout;
  const leftOf = (x: number): number => plot.x + x * plot.width;
  const topOf = (y: number): number => plot.y + y * plot.height;
  return (
    <div aria-hidden="true">
      {band && (
        <div
          className={band.size > 0 ? 'Wt-chart-band' : 'Wt-chart-crosshair'}
          style={bandStyle(plot, horizontal, band.start, band.size)}
        />
      )}
      {dots.map(({ x, y, color }, index) => (
        <div key={index} className="Wt-chart-dot" style={{ left: leftOf(x), top: topOf(y), color }} />
      ))}
      <div
        className="Wt-chart-tooltip"
        style={tooltipStyle(leftOf(anchor.x), topOf(anchor.y), TOOLTIP_GAP + clearance * plot.width, size)}
      >
        <div className="Wt-chart-heading">
          <bdi>{heading}</bdi>
        </div>
        {lines.map(({ name, text, mark, current }, index) => (
          <div key={index} className="Wt-chart-line" data-current={current || undefined}>
            {mark && <Swatch {...mark} />}
            <bdi className="Wt-chart-name">{name}</bdi>
            <bdi className="Wt-chart-value">{text}</bdi>
          </div>
        ))}
      </div>
    </div>
  );
}

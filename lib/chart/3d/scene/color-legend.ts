import { axisCaption, WAxis, type AxisSpec } from '../../axis/axis.js';
import { toLocale } from '../../../core/locale.js';
import { Scale, type Tick } from '../../axis/scale.js';
import type { Chart3DSpec, Series3DSpec } from '../chart-3d-spec.js';
import { colorAtLevel, unpackColor, type ColorScale } from '../color-scale.js';
import type { WAxisValues } from '../series/series-data.js';

/** The legend of a colour map. */
export interface ColorLegend {
  side: 'left' | 'right';
  title: string;
  /** From 0 at the bottom to 1. A band has two, so that a gradient through them keeps its edges. */
  stops: [at: number, color: string][];
  ticks: Tick[];
}

const MOST_TICKS = 6;

/** An axis for values that are on none of the chart's three. */
export function axisFor({ kind, name = '' }: WAxisValues, { axes: { z } }: Chart3DSpec): AxisSpec {
  return new WAxis({ title: name, timeZone: z.timeZone }).spec(toLocale(z.locale), kind);
}

function stopsOf(scale: ColorScale): ColorLegend['stops'] {
  const css = (level: number): string => unpackColor(colorAtLevel(scale, level)).toHex();
  const places = [0, ...scale.stops.map(([at]) => at).filter((at) => at > 0 && at < 1), 1];
  if (scale.smooth) return places.map((at) => [at, css(at)]);
  return places.slice(0, -1).flatMap((at, band): ColorLegend['stops'] => [
    [at, css(at)],
    [places[band + 1] ?? 1, css(at)],
  ]);
}

function legendOf({ data, looks: { colorScale }, colorMapSide }: Series3DSpec, spec: Chart3DSpec): ColorLegend[] {
  if (!colorScale || !colorMapSide) return [];
  const axis = data.colorValues ? axisFor(data.colorValues, spec) : spec.axes.z;
  const scale = axis.scale === 'date' ? 'date' : 'linear';
  const linear = new Scale({ ...axis, scale, labelInterval: undefined }, [colorScale.minimum, colorScale.maximum]);
  // It runs the way that its axis does.
  const stops = stopsOf(colorScale);
  const flipped = stops.toReversed().map(([at, color]): ColorLegend['stops'][number] => [1 - at, color]);
  return [
    {
      side: colorMapSide,
      title: axisCaption(axis),
      stops: axis.inverted ? flipped : stops,
      ticks: linear.ticks(MOST_TICKS),
    },
  ];
}

/** The colour legends of some series. Those that would look the same are one. */
export function colorLegends(shown: readonly Series3DSpec[], spec: Chart3DSpec): ColorLegend[] {
  return [
    ...new Map(
      shown.flatMap((series) => legendOf(series, spec)).map((legend) => [JSON.stringify(legend), legend]),
    ).values(),
  ];
}

import type { ChartColors } from './theme.js';

/** Where the legend is. `start` and `end` are left and right, or the reverse in a right-to-left language. */
export type LegendLocation = 'top' | 'bottom' | 'start' | 'end' | 'none';

/** The shape of a point. */
export type MarkerType = 'circle' | 'square' | 'triangle' | 'diamond';

/** One line of a legend. */
export interface LegendEntry {
  /** The position of its series or slice. */
  index: number;
  name: string;
  color: string;
  swatch: MarkerType | 'line' | 'dashed';
  /** Follows the name, in a quieter colour. */
  detail?: string;
}

/** What every chart has, as plain data in one language: it can be painted, or sent to the browser. */
export interface ChartSpec {
  title: string;
  description: string;
  locale: string;
  direction: 'ltr' | 'rtl';
  colors: ChartColors;
  legend: LegendLocation;
  legendEntries: LegendEntry[];
  /** The series or slices that start out hidden. */
  hidden: number[];
}

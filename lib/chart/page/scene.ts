import type { WString } from '../../core/string.js';
import type { AxisRange } from '../axis/range.js';
import type { Arrangement } from '../cartesian/arrange.js';
import type { LegendEntry } from '../chart-spec.js';
import type { Picture, Place, Size } from '../picture.js';

/** A point of a series, by their positions. For a pie, `point` is the slice. */
export interface Cursor {
  series: number;
  point: number;
}

/** A step of the cursor: along the x axis, to one of its ends, or to another series. */
export type CursorMove = { points: number } | { end: 'first' | 'last' } | { series: 1 | -1 };

/** One line of a tooltip. */
export interface ReadoutLine {
  name: string;
  /** What stands for its series. A line about the x value has none. */
  mark?: Pick<LegendEntry, 'color' | 'swatch'>;
  text: string;
  /** Whether the cursor is on this one. */
  current: boolean;
}

/** What to show for a cursor. Places are fractions of the plot. */
export interface Readout {
  heading: string;
  lines: ReadoutLine[];
  /** The model's row. */
  row: number;
  anchor: Place;
  /** How far to each side of the anchor the tooltip keeps away, so that a group of bars stays in view. */
  clearance?: number;
  /** The points to ring. */
  dots: (Place & { color: string })[];
  /** The part of the x axis to mark: a line where its size is 0, else a band. */
  band?: { start: number; size: number };
}

/** The data as text. The first cell of each row names it. */
export interface DataTable {
  header: string[];
  rows: string[][];
  /** How many rows there would be without the limit. */
  rowCount: number;
}

/** A chart at one size and zoom, and the answers to a reader who explores it. */
export interface SceneView {
  picture: Picture;
  /** The point nearest to a place in the plot. */
  cursorAt(place: Place, plot: Size): Cursor | undefined;
  /** The cursor after a step. Without a cursor, the first point that is in view. */
  move(cursor: Cursor | undefined, move: CursorMove): Cursor | undefined;
  /** Undefined where the data no longer has that point. */
  readout(cursor: Cursor): Readout | undefined;
  table(): DataTable;
}

/** A chart with some series hidden, as a page shows it, whatever its kind. */
export interface Scene {
  /** Whether there is no value to show. */
  empty: boolean;
  /** What zooming works on, in a chart that can be zoomed. */
  arrangement?: Arrangement;
  /** The chart in a few sentences. */
  summary(): WString[];
  view(size: Size, nominalHeight: number, zoom?: AxisRange): SceneView;
}

/** The most rows that the data table shows. */
export const MAX_TABLE_ROWS = 500;
/** The most series or slices that a tooltip or the summary names. */
export const MAX_NAMED = 12;

export { WAxis, type AxisScale, type AxisValue, type WAxisOptions } from './axis/axis.js';
export { WChartPalette, type ChartColor } from './palette.js';
export type { ChartText } from './settings.js';
export type { ChartTheme } from './theme.js';

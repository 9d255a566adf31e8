export { WChart, type WChartPoint, type WChartProps } from './chart.js';

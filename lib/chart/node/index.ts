export { chartResource, type WChartFile, type WChartResourceOptions } from './chart-resource.js';

export { WChart3D, type WChart3DPoint, type WChart3DProps } from './chart-3d.js';
export type { WSeriesRendererProps } from './webgl/custom-series.js';

import { chartDataResource } from 'next-weft/chart/node';
import { resourceRoute } from 'next-weft/resource';
import { attractorChart } from '@/_gallery/demos/charts-3d/attractor-chart';

export const { GET, HEAD } = resourceRoute(chartDataResource(attractorChart));

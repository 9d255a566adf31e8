import { chartDataResource } from 'next-weft/chart/node';
import { resourceRoute } from 'next-weft/resource';
import { cloud } from './cloud';

export const { GET, HEAD } = resourceRoute(chartDataResource(cloud));

import { resourceRoute } from 'next-weft/resource';
import { report } from '../../data';

export const { GET } = resourceRoute(report);

import { resourceRoute } from 'next-weft/resource';
import { readings } from '../../data';

export const { GET } = resourceRoute(readings);

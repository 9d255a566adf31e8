import { resourceRoute } from 'next-weft/resource';
import { log } from '../../data';

export const { GET, POST } = resourceRoute(log);

import { resourceRoute } from 'next-weft/resource';
import { towns } from './towns';

export const { GET, POST } = resourceRoute(towns);

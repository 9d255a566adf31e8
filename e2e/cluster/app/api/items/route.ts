import { resourceRoute } from 'next-weft/resource';
import { items } from '../../data';

export const { GET, POST } = resourceRoute(items);

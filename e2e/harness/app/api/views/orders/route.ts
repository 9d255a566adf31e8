import { resourceRoute } from 'next-weft/resource';
import { orders } from '../../../[locale]/views/resources';

export const { GET, POST } = resourceRoute(orders);

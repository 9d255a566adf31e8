import { resourceRoute } from 'next-weft/resource';
import { stock } from '@/_gallery/demos/database/stock-resource';

export const { GET, POST } = resourceRoute(stock);

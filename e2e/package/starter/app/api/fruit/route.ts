import { resourceRoute } from 'next-weft/resource';
import { fruit } from '../../fruit';

export const { GET } = resourceRoute(fruit);

import { resourceRoute, WMemoryResource } from 'next-weft/resource';

export const { GET } = resourceRoute(new WMemoryResource('text/plain', 'hello'));

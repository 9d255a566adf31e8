import { resourceRoute } from 'next-weft/resource';
import { squareRoots } from '@/_gallery/demos/resources/square-roots';

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = resourceRoute(squareRoots);

import { resourceRoute } from 'next-weft/resource';
import { privateNote } from '@/_gallery/demos/resources/private-note';

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = resourceRoute(privateNote);

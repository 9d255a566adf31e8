import { resourceRoute } from 'next-weft/resource';
import { dataFolder } from '@/_gallery/demos/resources/data-folder';

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = resourceRoute(dataFolder);

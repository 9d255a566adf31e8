import { resourceRoute } from 'next-weft/resource';
import { dataFolder } from '@/_gallery/demos/resources/data-folder';

// The folder also holds the code that reads the data. Anything but data gets 404.
export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = resourceRoute((_request, { params }) =>
  /\.(csv|md)$/.test(String(params.path)) ? dataFolder : undefined,
);

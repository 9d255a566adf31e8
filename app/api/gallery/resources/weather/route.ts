import { resourceRoute } from 'next-weft/resource';
import { weatherFile } from '@/_gallery/demos/resources/weather-file';

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = resourceRoute(weatherFile);

import { WFileResource } from 'next-weft/resource';

export const weatherFile = new WFileResource('text/csv', 'app/_data/seattle-weather.csv', {
  internalPath: '/api/gallery/resources/weather',
  suggestedFileName: 'Seattle 2012–2015.csv',
});

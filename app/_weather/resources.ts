import { WModelResource } from 'next-weft/model';
import { WFileResource } from 'next-weft/resource';
import { WEATHER_FILE, weatherModel } from '@/_data/weather';

/** The days, a window at a time, for tables. */
export const daysResource = new WModelResource(weatherModel(), { internalPath: '/api/weather/days' });

/** The file itself. */
export const csvResource = new WFileResource('text/csv', WEATHER_FILE, {
  internalPath: '/api/weather/seattle-weather.csv',
  suggestedFileName: 'seattle-weather.csv',
});

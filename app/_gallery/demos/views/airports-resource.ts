import { WString } from 'next-weft/core';
import { WModelResource, WObjectModel } from 'next-weft/model';
import { readAirports } from '@/_data/airports';

const airports = readAirports();
const states = [...new Set(airports.map(({ state }) => state))].filter(Boolean).sort();

const model = new WObjectModel(
  airports,
  [
    { id: 'iata', header: WString.tr('demo.airports.code') },
    { id: 'name', header: WString.tr('demo.airports.name') },
    { id: 'city', header: WString.tr('demo.airports.city') },
    { id: 'state', header: WString.tr('demo.airports.state'), choices: states.map((value) => ({ value })) },
    { id: 'country', header: WString.tr('demo.airports.country') },
    { id: 'latitude', header: WString.tr('demo.airports.latitude'), format: '%.3f°' },
    { id: 'longitude', header: WString.tr('demo.airports.longitude'), format: '%.3f°' },
  ],
  { key: ({ iata }) => iata },
);

export const airportsResource = new WModelResource(model, { internalPath: '/api/gallery/views/airports' });

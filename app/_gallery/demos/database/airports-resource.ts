import { WString } from 'next-weft/core';
import { WModelResource } from 'next-weft/model';
import { WQueryModel } from 'next-weft/sql';
import { database } from './database';

const model = new WQueryModel(database, {
  table: 'gallery_airports',
  key: 'iata',
  keyType: 'text',
  columns: [
    { id: 'iata', header: WString.tr('demo.airports.code') },
    { id: 'name', header: WString.tr('demo.airports.name') },
    { id: 'city', header: WString.tr('demo.airports.city') },
    { id: 'state', header: WString.tr('demo.airports.state') },
    { id: 'latitude', header: WString.tr('demo.airports.latitude'), type: 'number', format: '%.3f°' },
    { id: 'longitude', header: WString.tr('demo.airports.longitude'), type: 'number', format: '%.3f°' },
  ],
});

// Without an authorize hook, all may read and nobody may write.
export const airports = new WModelResource(model, { internalPath: '/api/gallery/database/airports' });

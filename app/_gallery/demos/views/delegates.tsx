import { WTableView } from 'next-weft/components/views';
import { WString } from 'next-weft/core';
import { getTr } from 'next-weft/i18n/server';
import { WObjectModel } from 'next-weft/model';
import type { ReactNode } from 'react';
import { readAirports } from '@/_data/airports';
import { latitudeDelegate, ratingDelegate } from './custom-delegates';

const HUBS = ['ANC', 'ATL', 'BOS', 'DEN', 'HNL', 'JFK', 'LAX', 'MIA', 'ORD', 'SEA'];

const model = new WObjectModel(
  readAirports()
    .filter(({ iata }) => HUBS.includes(iata))
    .map((airport) => ({ ...airport, rating: 0 })),
  [
    { id: 'iata', header: WString.tr('demo.airports.code') },
    {
      id: 'name',
      header: WString.tr('demo.airports.name'),
      roles: ({ city, latitude, longitude }) => ({
        toolTip: city,
        link: `https://www.openstreetmap.org/#map=13/${latitude}/${longitude}`,
      }),
    },
    { id: 'latitude', header: WString.tr('demo.airports.latitude'), format: '%.1f°' },
    { id: 'rating', header: WString.tr('demo.delegates.rating'), editable: true },
  ],
);

export default async function Delegates(): Promise<ReactNode> {
  const tr = await getTr();
  return (
    <div className="grid gap-3">
      <WTableView
        model={model}
        label={tr('demo.airports.label')}
        delegates={{ latitude: latitudeDelegate, rating: ratingDelegate }}
        columns={{
          iata: { width: 96 },
          latitude: { width: 190, align: 'start' },
          rating: { width: 170, align: 'start' },
        }}
        editTriggers={{ singleClicked: true, keyPressed: true }}
        searchable={false}
      />
      <p className="text-xs text-muted">{tr('demo.airports.credit')}</p>
    </div>
  );
}

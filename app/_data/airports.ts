import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'csv-parse/sync';

/** One of the FAA's airports. A few have no city or state. */
export interface Airport {
  iata: string;
  name: string;
  city: string;
  state: string;
  country: string;
  latitude: number;
  longitude: number;
}

let airports: Airport[] | undefined;

/** The 3,376 airports, by code. */
export function readAirports(): readonly Airport[] {
  return (airports ??= parse<Airport>(readFileSync(path.join(process.cwd(), 'app/_data/airports.csv')), {
    columns: true,
    // Only these two are numbers: a code such as 0E0 merely looks like one.
    cast: (text, { column }) =>
      column === 'latitude' || column === 'longitude' ? Number(text) : text === 'NA' ? '' : text,
  }));
}

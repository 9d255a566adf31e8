'use client';

import { useEffect, useState, type ComponentType, type ReactNode } from 'react';

/** A row of flights-200k.json. */
export interface Flight {
  delay: number;
  distance: number;
  time: number;
}

/** Fetches and parses the flights, and then offers `showGrid()`, so that only the grid's own work is timed. */
export function WithFlights({ Grid }: { Grid: ComponentType<{ flights: Flight[] }> }): ReactNode {
  const [flights, setFlights] = useState<Flight[]>();
  useEffect(() => {
    void fetch('/flights')
      .then((response) => response.json())
      .then((rows: Flight[]) => Object.assign(window, { showGrid: () => setFlights(rows) }));
  }, []);
  return <div style={{ width: 900, height: 700 }}>{flights && <Grid flights={flights} />}</div>;
}

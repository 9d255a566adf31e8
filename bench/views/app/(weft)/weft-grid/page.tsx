'use client';

import { WTableView } from 'next-weft/components/views';
import { WObjectModel } from 'next-weft/model';
import { useState, type ReactNode } from 'react';
import { WithFlights, type Flight } from '../../with-flights';

function Grid({ flights }: { flights: Flight[] }): ReactNode {
  const [model] = useState(() => new WObjectModel(flights, ['delay', 'distance', 'time']));
  return <WTableView model={model} label="Flights" height="100%" />;
}

export default function Page(): ReactNode {
  return <WithFlights Grid={Grid} />;
}

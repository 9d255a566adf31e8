'use client';

import { useTr } from 'next-weft/components/text';
import { WTableView, type WItemViewHandle } from 'next-weft/components/views';
import { WItemSelectionModel, WObjectModel } from 'next-weft/model';
import { useRef, useState, type ReactNode } from 'react';
import type { Airport } from '@/_data/airports';

export function TwoViews({ airports }: { airports: Airport[] }): ReactNode {
  const tr = useTr();
  const byName = useRef<WItemViewHandle>(null);
  const byLatitude = useRef<WItemViewHandle>(null);
  const [selection] = useState(
    () =>
      new WItemSelectionModel(
        new WObjectModel(airports, [
          { id: 'name', header: tr('demo.airports.name'), editable: true },
          { id: 'city', header: tr('demo.airports.city'), editable: true },
          { id: 'latitude', header: tr('demo.airports.latitude'), format: '%.3f°' },
        ]),
      ),
  );
  const shared = { model: selection.model, selectionModel: selection, height: 420 };

  return (
    <div className="grid gap-4 md:grid-cols-2">
      <WTableView
        {...shared}
        ref={byName}
        label={tr('demo.shared.byName')}
        defaultSort={[{ column: 'name', order: 'ascending' }]}
        columns={{ latitude: { hidden: true } }}
        onClicked={({ index }) => byLatitude.current?.scrollTo(index)}
      />
      <WTableView
        {...shared}
        ref={byLatitude}
        label={tr('demo.shared.byLatitude')}
        defaultSort={[{ column: 'latitude', order: 'descending' }]}
        columns={{ city: { hidden: true } }}
        onClicked={({ index }) => byName.current?.scrollTo(index)}
      />
    </div>
  );
}

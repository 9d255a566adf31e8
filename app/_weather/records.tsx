import { useTr } from 'next-weft/components/text';
import { asString, describeColumns, WSortFilterProxyModel } from 'next-weft/model';
import type { ReactNode } from 'react';
import { weatherModel } from '@/_data/weather';

const RECORDS = (
  [
    { name: 'warmest', column: 'high', order: 'descending' },
    { name: 'coldest', column: 'low', order: 'ascending' },
    { name: 'wettest', column: 'precipitation', order: 'descending' },
    { name: 'windiest', column: 'wind', order: 'descending' },
  ] as const
).map(({ name, column, order }) => {
  const number = describeColumns(weatherModel()).findIndex(({ id }) => id === column);
  const sorted = new WSortFilterProxyModel(weatherModel());
  sorted.sort(number, order);
  return { name, date: sorted.dataAt(0, 0), value: sorted.dataAt(0, number) };
});

/** The warmest, coldest, wettest and windiest day. */
export function Records(): ReactNode {
  const tr = useTr();
  return (
    <dl className="grid grid-cols-2 gap-4 lg:grid-cols-4">
      {RECORDS.map(({ name, date, value }) => (
        <div key={name} className="card p-4">
          <dt className="text-sm text-muted">{tr(`weather.${name}.title`)}</dt>
          <dd className="mt-1 text-2xl font-semibold tracking-tight">
            {tr(`weather.${name}.value`, asString(value, '%.1f', tr.locale))}
          </dd>
          <dd className="mt-0.5 text-xs text-muted">{asString(date, 'd MMMM yyyy', tr.locale)}</dd>
        </div>
      ))}
    </dl>
  );
}

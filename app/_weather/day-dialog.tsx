'use client';

import { CloudDrizzle, CloudFog, CloudRain, Snowflake, Sun } from 'lucide';
import { WDialog, WDialogButton } from 'next-weft/components/dialog';
import { useTr } from 'next-weft/components/text';
import { asString } from 'next-weft/model';
import type { ReactNode } from 'react';
import { Icon } from '@/_site/icon';

const KINDS = [
  { value: 'sun', icon: Sun },
  { value: 'fog', icon: CloudFog },
  { value: 'drizzle', icon: CloudDrizzle },
  { value: 'rain', icon: CloudRain },
  { value: 'snow', icon: Snowflake },
] as const;

/** One day's observations. `day` is its row, by column id. */
export function DayDialog({ day }: { day: Record<string, unknown> }): ReactNode {
  const tr = useTr();
  const kind = KINDS.find(({ value }) => value === day.weather);
  return (
    <WDialog
      title={asString(day.date, 'dddd d MMMM yyyy', tr.locale)}
      width={400}
      sizeGrip={false}
      rejectWhenEscapePressed
      footer={
        <WDialogButton result="accepted" isDefault>
          {tr('weather.day.close')}
        </WDialogButton>
      }
    >
      {kind && (
        <p className="mb-4 flex items-center gap-3 text-lg font-semibold">
          <span className="icon-tile size-11">
            <Icon of={kind.icon} className="size-6" />
          </span>
          {tr(`weather.kind.${kind.value}`)}
        </p>
      )}
      <dl className="grid grid-cols-2 gap-2">
        {(['high', 'low', 'precipitation', 'wind'] as const).map((column) => (
          <div key={column} className="rounded-lg border p-3">
            <dt className="text-xs text-muted">{tr(`weather.column.${column}`)}</dt>
            <dd className="mt-1 text-xl font-semibold tabular-nums">
              <bdi>{asString(day[column], '%.1f', tr.locale)}</bdi>
            </dd>
          </div>
        ))}
      </dl>
    </WDialog>
  );
}

import { visitorTimeZone, WLocalDateTime, WTimeZoneReporter } from 'next-weft/components/time';
import { WDateTime } from 'next-weft/core';
import { cookies } from 'next/headers';

export default async function Page() {
  const zone = visitorTimeZone(await cookies());
  return (
    <>
      <WTimeZoneReporter />
      <p data-testid="zone">{zone ?? 'unknown'}</p>
      <WLocalDateTime value={WDateTime.fromIsoString('2024-03-10T03:00Z')} />
    </>
  );
}

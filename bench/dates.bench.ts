import { format, parse } from 'date-fns';
import { fr } from 'date-fns/locale';
import { WDate, WDateTime, WTime } from 'next-weft/core';
import { medians, timed } from './measure.js';
import { reportComparison } from './report.js';

const COUNT = 20_000;
const REFERENCE = new Date(2000, 0, 1);

// date-fns works in the machine's zone.
process.env.TZ = 'UTC';
const instants = Array.from({ length: COUNT }, (_, index) => new Date(Date.UTC(1990, 0, 1) + index * 91_234_000));
const dateTimes = instants.map((instant) => WDateTime.fromDate(instant));

interface Formattable {
  toString(format: string, locale: string): string;
}

interface Workload {
  values: Formattable[];
  fromString(text: string, format: string, locale: string): Formattable;
  weftFormat: string;
  /** The same format in date-fns's codes, where they differ. */
  peerFormat?: string;
  language?: 'fr';
}

const dates = { values: dateTimes.map(({ date }) => date), fromString: WDate.fromString };
const WORKLOADS: Workload[] = [
  { ...dates, weftFormat: 'yyyy-MM-dd' },
  { ...dates, weftFormat: 'ddd MMM d yyyy', peerFormat: 'EEE MMM d yyyy' },
  { ...dates, weftFormat: 'd MMMM yyyy', language: 'fr' },
  {
    values: dateTimes.map(({ time }) => time),
    fromString: WTime.fromString,
    weftFormat: 'hh:mm:ss AP',
    peerFormat: 'hh:mm:ss a',
  },
  { values: dateTimes, fromString: WDateTime.fromString, weftFormat: 'yyyy-MM-dd HH:mm:ss' },
];

async function compare(name: string, weft: () => unknown, peer: () => unknown): Promise<void> {
  const msecs = await medians({ weft: timed(weft), peer: timed(peer) }, 5);
  reportComparison({
    name,
    peer: 'date-fns',
    unit: 'a millisecond',
    weftValue: COUNT / msecs.weft,
    peerValue: COUNT / msecs.peer,
    target: { atLeast: 3 },
  });
}

for (const { values, fromString, weftFormat, peerFormat = weftFormat, language = 'en' } of WORKLOADS) {
  const options = language === 'fr' ? { locale: fr } : undefined;
  const weftWrite = (from = values): string[] => from.map((value) => value.toString(weftFormat, language));
  const peerWrite = (from = instants): string[] => from.map((instant) => format(instant, peerFormat, options));
  const texts = peerWrite();
  const weftRead = (): Formattable[] => texts.map((text) => fromString(text, weftFormat, language));
  const peerRead = (): Date[] => texts.map((text) => parse(text, peerFormat, REFERENCE, options));

  for (const written of [weftWrite(), weftWrite(weftRead()), peerWrite(peerRead())]) {
    if (written.join() !== texts.join()) throw new Error(`Weft and date-fns disagree on ${weftFormat}.`);
  }
  await compare(`Format ${weftFormat} (${language})`, weftWrite, peerWrite);
  await compare(`Parse ${weftFormat} (${language})`, weftRead, peerRead);
}

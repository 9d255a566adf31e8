import { watch, type FSWatcher } from 'node:fs';
import path from 'node:path';
import { isFolder } from '../i18n/bundle-files.js';

/** Editors save in several steps; the conversion waits this long for the last. */
const SETTLE_MILLISECONDS = 60;

/** Reports a broken file without ending the development server, so that the last good catalogs stay. */
export function convertOrReport(convert: () => void): void {
  try {
    convert();
  } catch (error) {
    console.error(
      `Weft: ${error instanceof Error ? error.message : String(error)}\nThe last good messages stay in use.`,
    );
  }
}

/**
 * Converts again whenever an XML file at one of the locations changes, or a location's folder comes or goes. Returns the
 * function that stops it.
 */
export function watchMessages(locations: string[], convert: () => void): () => void {
  const folders = [...new Set(locations.flatMap((location) => [location, path.dirname(location)]))];
  let watchers: FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;

  function stop(): void {
    clearTimeout(timer);
    for (const watcher of watchers) watcher.close();
  }

  function onChange(file: string | undefined): void {
    if (file && !file.endsWith('.xml') && !folders.includes(file)) return;
    clearTimeout(timer);
    timer = setTimeout(() => {
      // A watcher stays with the folder that it began on, also when a checkout has put another in its place.
      stop();
      convertOrReport(start);
      convertOrReport(convert);
    }, SETTLE_MILLISECONDS);
  }

  function start(): void {
    watchers = folders
      .filter(isFolder)
      .map((folder) =>
        watch(folder, { persistent: false }, (_event, name) => onChange(name ? path.join(folder, name) : undefined)).on(
          'error',
          (error) => console.error(`Weft: ${folder} is no longer watched: ${error.message}`),
        ),
      );
  }

  start();
  return stop;
}

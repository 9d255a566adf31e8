import { statSync, watch } from 'node:fs';
import path from 'node:path';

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

/** Converts again whenever an XML file at one of the locations changes. Returns the function that stops it. */
export function watchMessages(locations: string[], convert: () => void): () => void {
  const isFolder = (location: string): boolean => statSync(location, { throwIfNoEntry: false })?.isDirectory() ?? false;
  const folders = new Set(locations.flatMap((location) => [location, path.dirname(location)]).filter(isFolder));
  let timer: NodeJS.Timeout | undefined;

  const watchers = [...folders].map((folder) =>
    watch(folder, { persistent: false }, (_event, name) => {
      if (name && !name.endsWith('.xml')) return;
      clearTimeout(timer);
      timer = setTimeout(() => convertOrReport(convert), SETTLE_MILLISECONDS);
    }).on('error', (error) => console.error(`Weft: ${folder} is no longer watched: ${error.message}`)),
  );
  return () => {
    clearTimeout(timer);
    for (const watcher of watchers) watcher.close();
  };
}

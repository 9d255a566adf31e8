import { readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { checkImageBytes } from '../image-source.js';

const isHiddenOrUp = (segment: string): boolean => segment.startsWith('.');

function locate(root: string, uri: string): string | undefined {
  if (/^([a-z][\w+.-]*:|\/\/)/i.test(uri)) return undefined;
  try {
    const segments = decodeURIComponent(uri.replace(/[?#].*/s, '')).split(/[/\\]/);
    if (segments.some(isHiddenOrUp)) return undefined;
    const folder = realpathSync(/* turbopackIgnore: true */ root);
    const file = realpathSync(/* turbopackIgnore: true */ path.join(/* turbopackIgnore: true */ folder, ...segments));
    const inside = path.relative(folder, file);
    return path.isAbsolute(inside) || inside.split(path.sep).some(isHiddenOrUp) ? undefined : file;
  } catch {
    // A name that is malformed and one that is missing are both simply not in the folder.
    return undefined;
  }
}

/**
 * Allows `drawImage` the files in a folder: with `imageFolder('public')`, the URI `/logo.png` is the same image on the
 * server as in the browser. Hidden files, and paths or links that lead out of the folder, are not found.
 */
export function imageFolder(root: string): (uri: string) => Uint8Array | undefined {
  return (uri) => {
    const file = locate(root, uri);
    const stats = file === undefined ? undefined : statSync(/* turbopackIgnore: true */ file);
    if (file === undefined || !stats?.isFile()) return undefined;
    checkImageBytes(uri, stats.size);
    return readFileSync(/* turbopackIgnore: true */ file);
  };
}

import { existsSync, readdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { GlobalFonts } from '@napi-rs/canvas';
import { BUNDLED_FONTS, FONT_PACKAGE } from '../../core/bundled-fonts.js';
import type { WFont, WGenericFamily } from '../font.js';

const MAX_COLLECTION_FONTS = 256;

/** Skia keeps fonts for the whole process, while each of Next's bundles has its own copy of this module. */
const shared: typeof globalThis & { weftFonts?: Map<string, string[]> } = globalThis;

/** The families that were registered for a bundled file or for a collection. */
const registered = (shared.weftFonts ??= new Map<string, string[]>());

/** A deployed bundle is no longer beside its dependencies, so `withWeft` says where the fonts are. Otherwise Node does. */
function bundledFile(file: string): string | undefined {
  const deployed = path.resolve(/* turbopackIgnore: true */ `${process.env.WEFT_FONT_FOLDER}/${file}`);
  if (existsSync(/* turbopackIgnore: true */ deployed)) return deployed;
  try {
    // The indirect call keeps bundlers from trying to compile the font.
    return Reflect.apply(createRequire, undefined, [import.meta.url]).resolve(`${FONT_PACKAGE}/ttf/${file}`);
  } catch {
    return undefined;
  }
}

/** Registers a bundled family when it is first used, under a name that no system font has, and returns the name. */
export function bundledFamily(family: WGenericFamily): string {
  const name = `Weft ${family}`;
  if (registered.has(name)) return name;
  for (const file of BUNDLED_FONTS[family]) {
    const location = bundledFile(file);
    if (!location || !GlobalFonts.registerFromPath(location, name)) {
      throw new Error(`The font ${file} cannot be read. Wrap the Next config in withWeft, which deploys the fonts.`);
    }
  }
  registered.set(name, [name]);
  return name;
}

const faceCounts = (): Map<string, number> =>
  new Map(GlobalFonts.families.map(({ family, styles }) => [family, styles.length]));

/** Registers the fonts in a folder, once for each process, and returns the names of their families. */
export function registerCollection(directory: string, recursive: boolean): string[] {
  const folder = path.resolve(/* turbopackIgnore: true */ directory);
  const key = `${recursive} ${folder}`;
  const known = registered.get(key);
  if (known) return known;
  if (!statSync(/* turbopackIgnore: true */ folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`addFontCollection found no folder at ${folder}. Check the path, and that the folder is deployed.`);
  }
  const files = readdirSync(/* turbopackIgnore: true */ folder, { recursive, encoding: 'utf8' })
    .filter((file) => /\.(ttf|ttc|otf|woff2?)$/i.test(file))
    .sort();
  if (files.length === 0 || files.length > MAX_COLLECTION_FONTS) {
    throw new RangeError(
      `${folder} has ${files.length} font files. A collection needs from 1 to ${MAX_COLLECTION_FONTS}.`,
    );
  }
  const families = new Set(files.flatMap((file) => registerFile(path.join(/* turbopackIgnore: true */ folder, file))));
  registered.set(key, [...families]);
  return [...families];
}

/** Skia does not say which family a file has, so it is the one that grew. */
function registerFile(file: string): string[] {
  let families = registered.get(file);
  if (!families) {
    const before = faceCounts();
    if (!GlobalFonts.registerFromPath(file)) throw new Error(`${file} is not a font. Take it out of the collection.`);
    families = [...faceCounts()].filter(([family, count]) => count !== before.get(family)).map(([family]) => family);
    registered.set(file, families);
  }
  return families;
}

/** The font's own families that are in a collection. Others are ignored, so that a picture is alike on every host. */
export function chosenFamilies({ specificFamilies }: WFont, collected: readonly string[]): string[] {
  return specificFamilies.flatMap(
    (name) => collected.find((family) => family.toLowerCase() === name.toLowerCase()) ?? [],
  );
}

import { createRequire } from 'node:module';
import path from 'node:path';
import type { NextConfig } from 'next';
import { BUNDLED_FONTS, FONT_PACKAGE } from '../core/bundled-fonts.js';

/** Next knows by itself that sharp cannot be bundled. */
const NATIVE_PACKAGE = '@napi-rs/canvas';

const EVERY_ROUTE = '/**';

/** Keeps Skia out of the bundles, and deploys the bundled fonts with the server's code. */
export function withPainting(config: NextConfig): NextConfig {
  const fontPackage = path.dirname(createRequire(import.meta.url).resolve(`${FONT_PACKAGE}/package.json`));
  // A deployment keeps the way from the application to its packages, but not the absolute path.
  const folder = path.relative(process.cwd(), path.join(fontPackage, 'ttf')).replaceAll(path.sep, '/');
  const fonts = Object.values(BUNDLED_FONTS).flatMap((files) => files.map((file) => `${folder}/${file}`));
  const included = config.outputFileTracingIncludes;
  return {
    ...config,
    env: { ...config.env, WEFT_FONT_FOLDER: folder },
    serverExternalPackages: [...new Set([...(config.serverExternalPackages ?? []), NATIVE_PACKAGE])],
    outputFileTracingIncludes: { ...included, [EVERY_ROUTE]: [...(included?.[EVERY_ROUTE] ?? []), ...fonts] },
  };
}

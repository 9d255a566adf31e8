import type { NextConfig } from 'next';
import { withMessages, type MessageOptions } from './with-messages.js';
import { withPainting } from './with-painting.js';

/** The options of `withWeft`. Paths start from the folder that Next runs in. */
export type WeftOptions = MessageOptions;

/** Adds what Weft needs to a Next config, and keeps all that it already has. */
export function withWeft(config: NextConfig = {}, options: WeftOptions = {}): NextConfig {
  if (typeof config === 'function') {
    throw new TypeError('withWeft takes a config object. In a config function, return withWeft({ … }).');
  }
  return withMessages(
    withPainting({ ...config, env: { ...config.env, WEFT_BASE_PATH: config.basePath ?? '' } }),
    options,
  );
}

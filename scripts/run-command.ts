import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';

const require = createRequire(import.meta.url);

/** The scripts behind the commands that the project runs, so that no shell or PATH is needed. */
export const TOOLS = {
  next: require.resolve('next/dist/bin/next'),
  playwright: require.resolve('@playwright/test/cli'),
  vitest: path.join(path.dirname(require.resolve('vitest/package.json')), 'vitest.mjs'),
  tsc: require.resolve('typescript/bin/tsc'),
};

/** The arguments with which Node prepares the website. */
export const PREPARE_SITE = ['--import', 'tsx', 'scripts/prepare-site.ts'];

/** Runs a Node script to its end, and ends this process too if it fails. */
export function runNode(args: string[], options: SpawnSyncOptions = {}): void {
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit', ...options });
  if (status !== 0) process.exit(status ?? 1);
}

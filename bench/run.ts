// Runs every bench/*.bench.ts, or those named (`npm run bench -- dates`), each in a process of its own.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { PREPARE_SITE, runNode } from '../scripts/run-command.js';

const all = readdirSync('bench').flatMap((file) => /^(.+)\.bench\.ts$/.exec(file)?.[1] ?? []);
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = chosen.find((name) => !all.includes(name));
if (unknown) throw new Error(`There is no benchmark "${unknown}". Choose from: ${all.join(', ')}.`);
if (!process.env.npm_execpath) throw new Error('Start the benchmarks with `npm run bench`.');

runNode([process.env.npm_execpath, 'install', '--silent', '--prefer-offline', '--ignore-scripts'], { cwd: 'bench' });
runNode(PREPARE_SITE);

for (const name of chosen) {
  console.log(`\n${name}`);
  const { status } = spawnSync(process.execPath, ['--expose-gc', '--import', 'tsx', `bench/${name}.bench.ts`], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}

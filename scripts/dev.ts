// Runs `next dev`, and prepares the website again when the package's source or a demo changes.
import { spawn, spawnSync } from 'node:child_process';
import { watch } from 'node:fs';
import { PREPARE_SITE, runNode, TOOLS } from './run-command.js';

runNode(PREPARE_SITE);

let timer: NodeJS.Timeout | undefined;
for (const folder of ['lib', 'components', 'app/_gallery', 'app/_home']) {
  watch(folder, { recursive: true }, (_event, file) => {
    if (file?.includes('.generated.')) return;
    clearTimeout(timer);
    timer = setTimeout(() => spawnSync(process.execPath, PREPARE_SITE, { stdio: 'inherit' }), 50);
  });
}

const next = spawn(process.execPath, [TOOLS.next, 'dev', ...process.argv.slice(2)], { stdio: 'inherit' });
next.on('exit', (code) => process.exit(code ?? 0));
for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => next.kill(signal));

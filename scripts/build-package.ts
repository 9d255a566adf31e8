// Builds the package into an empty dist: each module by itself with its declarations, and the stylesheet.
import { rmSync } from 'node:fs';
import { compileStylesheet } from './package-output.js';
import { runNode, TOOLS } from './run-command.js';

rmSync('dist', { recursive: true, force: true });
runNode([TOOLS.tsc, '--project', 'tsconfig.build.json']);
await compileStylesheet();

// Makes what `next` needs to run the website: the package's changed files, the gallery's routes and the home page's code.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { highlight } from './highlight.js';
import { compileChangedSources, compileStylesheet } from './package-output.js';
import './gallery-routes.js';

mkdirSync('dist', { recursive: true });
compileChangedSources();
await compileStylesheet();

const html = await highlight(readFileSync('app/_home/showcase.tsx', 'utf8'), 'tsx');
writeFileSync('app/_home/showcase.generated.json', JSON.stringify({ name: 'showcase.tsx', html }));

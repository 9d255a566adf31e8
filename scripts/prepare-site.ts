// Makes what `next` needs before it can run the website: the package's changed files, and the gallery's routes.
import { mkdirSync } from 'node:fs';
import { compileChangedSources, compileStylesheet } from './package-output.js';
import './gallery-routes.js';

mkdirSync('dist', { recursive: true });
compileChangedSources();
await compileStylesheet();

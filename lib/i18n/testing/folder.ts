import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { WMessageResourceBundle } from '../message-resource-bundle.js';

export const ENGLISH = 'nplurals="2" plural="n != 1"';
export const POLISH =
  'nplurals="3" plural="n==1 ? 0 : n%10>=2 &amp;&amp; n%10<=4 &amp;&amp; (n%100<10 || n%100>=20) ? 1 : 2"';

/** A message file. A list of texts makes plural cases. */
export function xml(messages, attributes = '') {
  const body = (text) =>
    Array.isArray(text) ? text.map((form, n) => `<plural case="${n}">${form}</plural>`).join('') : text;
  const entries = Array.isArray(messages) ? messages : Object.entries(messages);
  return `<messages ${attributes}>\n${entries.map(([id, text]) => `<message id="${id}">${body(text)}</message>\n`).join('')}</messages>`;
}

/** A folder with these files, which lasts for one test. */
export function folderWith(files) {
  const folder = mkdtempSync(path.join(tmpdir(), 'weft-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

/** A bundle over all these files. */
export function bundleWith(files) {
  const bundle = new WMessageResourceBundle();
  bundle.use(folderWith(files));
  return bundle;
}

import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const CACHE = path.join('node_modules', '.cache', 'highlight');
const THEMES = { light: 'github-light-high-contrast', dark: 'github-dark-default' };

/** The `<code>` element for a source text, with a colour for each theme on every token. */
export async function highlight(code: string, lang: string): Promise<string> {
  const cached = path.join(
    CACHE,
    createHash('sha256')
      .update(JSON.stringify([code, lang, THEMES]))
      .digest('hex'),
  );
  if (existsSync(cached)) return readFileSync(cached, 'utf8');

  const { codeToHtml } = await import('shiki');
  const pre = await codeToHtml(code.trimEnd(), { lang, themes: THEMES, defaultColor: false, tokenizeTimeLimit: 0 });
  const html = pre.replace(/^<pre[^>]*>|<\/pre>$/g, '');
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(cached, html);
  return html;
}

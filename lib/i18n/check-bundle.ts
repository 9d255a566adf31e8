import { filesOfBundle, readMessageFile } from './bundle-files.js';
import { localeChain } from './locale-chain.js';
import type { Message } from './message.js';

/** The `{1}` and `${name}` placeholders of a message, over all its forms, as one comparable text. */
function placeholdersOf(message: Message): string {
  const text = typeof message === 'string' ? message : message.cases.join(' ');
  const found = text.match(/\$\{[\p{L}_][\p{L}\p{N}_.-]*(?=[\s}])|\{[1-9]\d*\}/gu) ?? [];
  return [...new Set(found.map((name) => (name.startsWith('$') ? `${name}}` : name)))].sort().join(' ') || 'none';
}

/**
 * What is wrong with a bundle's translations, a line each. `locales` are those that it should have. A regional file
 * need not repeat what its language's file has.
 */
export function checkBundle(bundlePath: string, locales: Iterable<string>): string[] {
  const files = filesOfBundle(bundlePath);
  const messages = new Map([...files].map(([locale, file]) => [locale, readMessageFile(file)]));
  const defaults = messages.get('');
  if (!defaults)
    return [`${bundlePath}.xml: the default file is missing, so other languages have nothing to fall back on`];

  const problems: string[] = [];
  for (const locale of locales) {
    if (!locale) continue;
    const [own, ...inherited] = localeChain(locale)
      .slice(0, -1)
      .map((candidate) => messages.get(candidate));
    const file = files.get(locale) ?? `${bundlePath}_${locale}.xml`;
    if (!own) {
      if (!inherited.some(Boolean)) problems.push(`${file}: the file is missing`);
      continue;
    }
    // What the language's own file lacks is reported there.
    if (!inherited.some(Boolean))
      for (const id of defaults.keys()) if (!own.has(id)) problems.push(`${file}: missing key "${id}"`);

    for (const [id, message] of own) {
      const original = defaults.get(id);
      if (original === undefined) problems.push(`${file}: extra key "${id}"`);
      else if (placeholdersOf(message) !== placeholdersOf(original)) {
        problems.push(
          `${file}: mismatched arguments in "${id}": it has ${placeholdersOf(message)}, the default has ${placeholdersOf(original)}`,
        );
      }
    }
  }
  return problems;
}

import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** A file of a demo. `file` is its path from the repository's root, with forward slashes. */
export interface DemoSource {
  file: string;
  code: string;
}

/** The files that a source names: its relative imports, and the route handlers of the `/api/…` paths in it. */
function referencesOf({ file, code }: DemoSource): string[] {
  const imports = [...code.matchAll(/(?:from |import\()'(\.[^']+)'/g)].flatMap(([, name = '']) =>
    ['.ts', '.tsx'].map((ending) => path.posix.join(path.posix.dirname(file), name + ending)),
  );
  const routes = [...code.matchAll(/['"`](\/api\/[\w/.-]+)/g)].flatMap(([, url = '']) =>
    ['', '[...path]', '[[...path]]'].map((rest) => path.posix.join('app', url, rest, 'route.ts')),
  );
  return [...imports, ...routes].filter((candidate) => existsSync(candidate));
}

/** A demo file, followed by every file that it leads to. */
export function demoSources(demoFile: string): DemoSource[] {
  const files = new Set([demoFile]);
  const sources: DemoSource[] = [];
  for (const file of files) {
    const source = { file, code: readFileSync(file, 'utf8') };
    sources.push(source);
    for (const reference of referencesOf(source)) files.add(reference);
  }
  return sources;
}

/** The `demo.…` message ids in some sources. Of a template literal, the part before the first placeholder counts. */
export function messageKeysIn(sources: DemoSource[]): string[] {
  const keys = sources.flatMap(({ code }) => code.match(/(?<=['"`])demo(\.[\w-]+)+/g) ?? []);
  return [...new Set(keys)].sort();
}

/** The English messages with these ids as the XML that a user would write, with those that their templates name. */
export function messagesSource(topic: string, keys: string[]): { source: DemoSource; keys: string[] } {
  const file = `messages/gallery-${topic}.xml`;
  const xml = readFileSync(file, 'utf8');
  const messages = [...xml.matchAll(/^ *<message id="([^"]+)">[\s\S]*?<\/message>/gm)];
  const named = (wanted: string[]): string[] =>
    messages.filter(([, id = '']) => wanted.includes(id)).map(([text]) => text);

  const allKeys = [
    ...new Set([
      ...keys,
      ...(named(keys)
        .join()
        .match(/(?<=\$\{(?:tr|block):)[\w.-]+/g) ?? []),
    ]),
  ];
  const code = [/<messages[^]*?(?<=["s])>/.exec(xml)?.[0], ...named(allKeys), '</messages>'].join('\n');
  return { source: { file, code }, keys: allKeys };
}

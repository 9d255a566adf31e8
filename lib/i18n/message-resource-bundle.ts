import path from 'node:path';
import type { WLocalizedStrings } from '../core/locale.js';
import { builtinFolder, bundlesAt, filesOfBundle, readMessageFile } from './bundle-files.js';
import { localeChain } from './locale-chain.js';
import { formFor, type Message } from './message.js';

interface Bundle {
  path: string;
  loadInMemory: boolean;
  /** File paths by locale key. */
  files: Map<string, string>;
  /** The files read so far, by path. */
  loaded: Map<string, Map<string, Message>>;
}

/**
 * Messages read from XML files while the program runs, for scripts, mail and other work outside a page. Pages get the
 * same messages, converted at build time, from `getTr` and `useTr`.
 */
export class WMessageResourceBundle implements WLocalizedStrings {
  readonly #bundles: Bundle[] = [];

  /**
   * Adds the files `location.xml`, `location_nl.xml`, `location_nl-BE.xml` and so on, or every bundle in a folder. The
   * first bundle that has a key wins. Files are read on first need; `hibernate` forgets them unless `loadInMemory`.
   */
  use(location: string, loadInMemory = true): void {
    for (const bundlePath of bundlesAt(location)) {
      const absolute = path.resolve(bundlePath);
      this.#bundles.push({ path: absolute, loadInMemory, files: filesOfBundle(absolute), loaded: new Map() });
    }
  }

  /** Adds the toolkit's own strings. Call it last, so that the application's bundles override them. */
  useBuiltin(): void {
    this.use(builtinFolder());
  }

  /** Looks for the files again, and forgets what was read from them. */
  refresh(): void {
    for (const bundle of this.#bundles) {
      bundle.files = filesOfBundle(bundle.path);
      bundle.loaded.clear();
    }
  }

  /** Frees the messages of the bundles that were added with `loadInMemory` off. */
  hibernate(): void {
    for (const bundle of this.#bundles) if (!bundle.loadInMemory) bundle.loaded.clear();
  }

  /** A message's XHTML, or undefined where no bundle has the key. A message with plural cases gives its form for 1. */
  resolveKey(locale: string, key: string): string | undefined {
    return this.resolvePluralKey(locale, key, 1);
  }

  /** A message's XHTML for the amount `n`, or undefined where no bundle has the key. */
  resolvePluralKey(locale: string, key: string, n: number): string | undefined {
    for (const messages of this.#filesFor(locale)) if (messages.has(key)) return formFor(messages.get(key), n);
    return undefined;
  }

  /** @internal The keys of the locales that have a file, always with `''`. */
  locales(): string[] {
    return [...new Set(['', ...this.#bundles.flatMap((bundle) => [...bundle.files.keys()])])].sort();
  }

  /** @internal Every message as a locale sees it, after fallback. */
  messagesFor(locale: string): Map<string, Message> {
    const all = new Map<string, Message>();
    for (const messages of this.#filesFor(locale)) {
      for (const [key, message] of messages) if (!all.has(key)) all.set(key, message);
    }
    return all;
  }

  *#filesFor(locale: string): Generator<Map<string, Message>> {
    const chain = localeChain(locale);
    for (const { files, loaded } of this.#bundles) {
      for (const candidate of chain) {
        const file = files.get(candidate);
        if (!file) continue;
        const messages = loaded.get(file) ?? readMessageFile(file);
        loaded.set(file, messages);
        yield messages;
      }
    }
  }
}

/** The encoding that the first bytes show: by a byte-order mark, or by the zero bytes of Latin text in UTF-16 and UTF-32. */
export function sniffUnicode(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32' | undefined {
  const [first, second, third, fourth] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return 'utf-32';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return undefined;
}

/** Decodes bytes, without a byte-order mark. Gives undefined if `strict` and they are not valid in that encoding. */
export function decodeText(bytes: Uint8Array, encoding: string, strict: boolean): string | undefined {
  const decoder = new TextDecoder(encoding, { fatal: strict });
  try {
    // Node 20 reads windows-1252 as Latin-1, losing € and curly quotes, unless it is asked to stream.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' };

/** Escapes text so that it stays text between tags and inside a quoted attribute. */
export function escapeXml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ESCAPES[character] ?? character);
}

/** Decodes numeric references, XML's own five entities and `&nbsp;`. Anything else stays as written. */
export function unescapeXml(text: string): string {
  return text.replace(/&(amp|lt|gt|quot|apos|nbsp|#\d{1,7}|#x[\da-fA-F]{1,6});/g, (whole, name: string) => {
    const code = Number(name.replace('#', '0'));
    return ENTITIES[name] ?? (code <= 0x10ffff ? String.fromCodePoint(code) : whole);
  });
}

/** Undoes the line breaks and indentation of a source file: gone at both ends, one space inside. */
export function unindent(text: string): string {
  return text.replace(/[ \t\r\n]+/g, (space, at: number) => {
    if (!space.includes('\n')) return space;
    return at === 0 || at + space.length === text.length ? '' : ' ';
  });
}

/** What a reader sees of an XHTML fragment: no tags, and a line break for each `<br/>`. */
export function xhtmlToText(xhtml: string): string {
  const text = unindent(xhtml.replace(/<(?!br\b)\/?[a-zA-Z][^<>]*>/g, ''));
  return unescapeXml(text.replace(/ ?<br\b[^<>]*> ?/g, '\n'));
}

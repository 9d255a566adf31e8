import { MAX_CLIPBOARD_CELLS } from './clipboard-text.js';

/** The position of the quote that closes the cell opening at `start`, or -1 if the cell only begins with a quote. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at >= 0 && /^[\t\r\n]?$/.test(text.charAt(at + 1)) ? at : -1;
}

/**
 * Reads a spreadsheet's clipboard text, or gives undefined past `maxCells`. Excel leaves a cell unquoted unless it holds
 * a tab or a line break, so a quote that does not enclose a whole cell is plain text; a CSV parser would refuse it.
 */
export function fromClipboardText(text: string, maxCells = MAX_CLIPBOARD_CELLS): string[][] | undefined {
  const separator = /\t|\r\n?|\n|$/g;
  const rows: string[][] = [];
  let cells: string[] = [];
  let count = 0;
  for (let at = 0; at < text.length || cells.length > 0;) {
    if (++count > maxCells) return undefined;
    const close = text[at] === '"' ? closingQuote(text, at) : -1;
    separator.lastIndex = Math.max(at, close);
    const found = separator.exec(text);
    const end = found?.index ?? text.length;
    const cell = close < 0 ? text.slice(at, end) : text.slice(at + 1, close).replaceAll('""', '"');
    cells.push(cell.replaceAll('\r\n', '\n'));
    at = end + (found?.[0].length ?? 0);
    if (found?.[0] !== '\t') {
      rows.push(cells);
      cells = [];
    }
  }
  return rows;
}

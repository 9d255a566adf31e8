/** The most cells that one copy, paste or clearing takes. */
export const MAX_CLIPBOARD_CELLS = 1_000_000;

/** Cells as a spreadsheet puts them on the clipboard: tabs between them, a line break after each row. */
export function toClipboardText(rows: readonly (readonly string[])[]): string {
  const quoted = (text: string): string => (/["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return rows.map((cells) => `${cells.map(quoted).join('\t')}\n`).join('');
}

import type { PastedCell } from './html-cell.js';
import { readHtml } from './read-html.js';
import { readText } from './read-text.js';
import type { ClipboardContent } from './write-clipboard.js';

export type { PastedCell };

const withoutSpaces = (text: string): string => text.replace(/\s+/g, '');

/** The cells of a paste. A table in the HTML gives the layout, since quotes in plain text can be read two ways. */
export function readClipboard(
  { text = '', html = '' }: Partial<ClipboardContent>,
  limits: { readonly pasteCells: number; readonly pasteLength: number },
): PastedCell[][] | 'too-long' | 'too-many' {
  if (Math.max(text.length, html.length) > limits.pasteLength) return 'too-long';
  if (!text && !html) return [];
  const marked = html ? readHtml(html, limits.pasteCells) : { rows: [], isTable: false };
  if (!marked) return 'too-many';
  const isExact = marked.rows.length > 0 && marked.rows.every((row) => row.every(({ value }) => value !== undefined));
  if (!text || isExact) return marked.rows;

  const plain = readText(text, limits.pasteCells);
  if (!plain) return 'too-many';
  if (!marked.isTable) return plain.map((row) => row.map((cell) => ({ text: cell })));
  // HTML loses runs of spaces and tabs, which the plain flavour of the same cell still has.
  return marked.rows.map((row, down) =>
    row.map((cell, along) => {
      const twin = plain[down]?.[along] ?? cell.text;
      const differs = cell.value === undefined && twin !== cell.text;
      return differs && withoutSpaces(twin) === withoutSpaces(cell.text)
        ? { text: twin.replaceAll('\r\n', '\n') }
        : cell;
    }),
  );
}

import type { MarkedCell, PastedCell } from './html-cell.js';
import { readHtml } from './read-html.js';
import { readText } from './read-text.js';
import { isOverflow } from './stated-value.js';
import type { ClipboardContent } from './write-clipboard.js';

export type { PastedCell };

const withoutSpaces = (text: string): string => text.replace(/\s+/g, '');

const linesIn = (text: string): number => text.trim().split(/\r\n?|\n/).length;

/** A cell that shows `###`, with the text of the plain flavour and the value that it states. */
function widened({ text, valueFor }: MarkedCell, twin = text): PastedCell {
  const value = valueFor?.(twin);
  if (value === undefined) return { text: twin };
  return { text: isOverflow(twin) ? String(value) : twin, value };
}

/** HTML loses runs of spaces and tabs, and LibreOffice's plain text loses line breaks. This gives the fuller of the two. */
function fullerOf(cell: MarkedCell, twin = cell.text): PastedCell {
  if (cell.partsDigits) return { text: cell.text };
  if (cell.value !== undefined || twin === cell.text) return cell;
  const isFuller = withoutSpaces(twin) === withoutSpaces(cell.text) && linesIn(twin) >= linesIn(cell.text);
  return isFuller ? { text: twin.replaceAll('\r\n', '\n') } : cell;
}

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
  if (isExact) return marked.rows;

  const whole = marked.isTable ? undefined : marked.rows[0]?.[0];
  const plain = text ? readText(whole?.partsDigits ? whole.text : text, limits.pasteCells) : [];
  if (!plain) return 'too-many';
  if (text && !marked.isTable) {
    const isSameCell =
      plain.length === 1 && plain[0]!.length === 1 && whole && withoutSpaces(whole.text) === withoutSpaces(text);
    if (!isSameCell && !whole?.valueFor) return plain.map((row) => row.map((cell) => ({ text: cell })));
  }
  return marked.rows.map((row, down) => {
    const twins = plain[down];
    // With another layout, the cell in the same place may be another cell.
    const isAligned = plain.length === marked.rows.length && twins?.length === row.length;
    return row.map((cell, along) =>
      cell.valueFor ? widened(cell, isAligned ? twins[along] : undefined) : fullerOf(cell, twins?.[along]),
    );
  });
}

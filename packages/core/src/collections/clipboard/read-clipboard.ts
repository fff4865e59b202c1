import type { HtmlPastedCell, PastedCell } from './html-cell.js';
import { readHtml } from './read-html.js';
import { readTabSeparated } from './read-tab-separated.js';
import { isOverflow } from './stated-value.js';
import type { ClipboardContent } from './write-clipboard.js';

export type { PastedCell };

const withoutSpaces = (text: string): string => text.replace(/\s+/g, '');

const linesIn = (text: string): number => text.trim().split(/\r\n?|\n/).length;

/** Replaces a cell that shows `###` with the matching plain-text cell, and the value that the HTML states. */
function resolveOverflow({ text, valueFor }: HtmlPastedCell, plainText = text): PastedCell {
  const value = valueFor?.(plainText);
  if (value === undefined) return { text: plainText };
  return { text: isOverflow(plainText) ? String(value) : plainText, value };
}

/**
 * Returns whichever of the HTML and the plain text preserves more of a cell. HTML loses runs of spaces and tabs, and
 * LibreOffice's plain text loses line breaks.
 */
function fullerOf(cell: HtmlPastedCell, plainText = cell.text): PastedCell {
  if (cell.separatesDigits) return { text: cell.text };
  if (cell.value !== undefined || plainText === cell.text) return cell;
  const isFuller = withoutSpaces(plainText) === withoutSpaces(cell.text) && linesIn(plainText) >= linesIn(cell.text);
  return isFuller ? { text: plainText.replaceAll('\r\n', '\n') } : cell;
}

/** Reads the cells of a paste. A table in the HTML decides the layout, because quotes in plain text are ambiguous. */
export function readClipboard(
  { text = '', html = '' }: Partial<ClipboardContent>,
  limits: { readonly pasteCells: number; readonly pasteLength: number },
): PastedCell[][] | 'too-long' | 'too-many' {
  if (Math.max(text.length, html.length) > limits.pasteLength) return 'too-long';
  if (!text && !html) return [];
  const fromHtml = html ? readHtml(html, limits.pasteCells) : { rows: [], isTable: false };
  if (!fromHtml) return 'too-many';
  const isExact =
    fromHtml.rows.length > 0 && fromHtml.rows.every((row) => row.every(({ value }) => value !== undefined));
  if (isExact) return fromHtml.rows;

  const onlyCell = fromHtml.isTable ? undefined : fromHtml.rows[0]?.[0];
  const plain = text ? readTabSeparated(onlyCell?.separatesDigits ? onlyCell.text : text, limits.pasteCells) : [];
  if (!plain) return 'too-many';
  if (text && !fromHtml.isTable) {
    const isSameCell =
      plain.length === 1 && plain[0]!.length === 1 && onlyCell && withoutSpaces(onlyCell.text) === withoutSpaces(text);
    if (!isSameCell && !onlyCell?.valueFor) return plain.map((row) => row.map((cell) => ({ text: cell })));
  }
  return fromHtml.rows.map((row, rowIndex) => {
    const plainRow = plain[rowIndex];
    // Cells can be matched by position only if the plain text and the HTML have the same layout.
    const isAligned = plain.length === fromHtml.rows.length && plainRow?.length === row.length;
    return row.map((cell, columnIndex) =>
      cell.valueFor
        ? resolveOverflow(cell, isAligned ? plainRow[columnIndex] : undefined)
        : fullerOf(cell, plainRow?.[columnIndex]),
    );
  });
}

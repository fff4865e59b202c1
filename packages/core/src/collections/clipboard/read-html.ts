import { createHiddenTest, skipHidden } from './hidden-markup.js';
import { HtmlCell, type HtmlPastedCell } from './html-cell.js';
import { attributesOf, type HtmlVisitor, scanHtml } from './html-tokens.js';

export interface HtmlRows {
  readonly rows: HtmlPastedCell[][];
  /** Whether the rows come from a table. Other markup is read as one cell. */
  readonly isTable: boolean;
}

const COVERED: HtmlPastedCell = { text: '' };

function spanOf(attributes: ReadonlyMap<string, string> | undefined, name: string): number {
  return attributes ? Math.max(parseInt(attributes.get(name) ?? '') || 1, 1) : 1;
}

function hasMoreCells(html: string, limit: number): boolean {
  const cell = /<t[dh][\s>]/gi;
  let count = 0;
  while (count <= limit && cell.test(html)) count++;
  return count > limit;
}

/**
 * The rows that show in `text/html`, or `undefined` if it has more than `maxCells`. The cells under a span are empty,
 * and each line of text around a table is a row of one cell.
 */
export function readHtml(html: string, maxCells: number): HtmlRows | undefined {
  if (html.length > maxCells * 4 && hasMoreCells(html, maxCells)) return undefined;
  const rows: HtmlPastedCell[][] = [];
  /** Hidden rows are laid out first and dropped at the end, because `rowspan` counts them. */
  const hiddenRows = new Set<HtmlPastedCell[]>();
  const isHidden = createHiddenTest(html);
  /** For each column, the first row that no span from above reaches. */
  const freeFrom: number[] = [];
  let outside = new HtmlCell(undefined, undefined);
  let cells = 0;
  let depth = 0;
  let inRow = false;
  let origin: string | undefined;
  let open: { cell: HtmlCell; column: number } | undefined;

  function closeCell(): void {
    if (open) rows.at(-1)![open.column] = open.cell.finish();
    open = undefined;
  }

  function closeRow(): void {
    closeCell();
    const row = rows.at(-1);
    const width = inRow ? freeFrom.findLastIndex((free) => free >= rows.length) + 1 : 0;
    while (row && row.length < width) row.push(COVERED);
    inRow = false;
  }

  function flushOutsideText(): void {
    const { text } = outside.finish();
    const lines = text.split('\n').filter((line) => line.trim() !== '');
    for (const line of lines) rows.push([{ text: line }]);
    cells += lines.length;
    outside = new HtmlCell(undefined, undefined);
  }

  function openRow(): void {
    closeRow();
    if (freeFrom.length === 0) flushOutsideText();
    rows.push([]);
    inRow = true;
    cells += freeFrom.length;
  }

  function closeTable(): void {
    closeRow();
    freeFrom.length = 0;
  }

  function openCell(text: string): void {
    closeCell();
    if (!inRow) openRow();
    const row = rows.at(-1)!;
    const attributes = text ? attributesOf(text) : undefined;
    while (freeFrom[row.length]! >= rows.length) row.push(COVERED);
    const columnCount = spanOf(attributes, 'colspan');
    cells += Math.max(row.length + columnCount - freeFrom.length, 0) * rows.length;
    if (cells > maxCells) return;
    open = { cell: new HtmlCell(attributes, origin), column: row.length };
    const below = rows.length - 1 + spanOf(attributes, 'rowspan');
    for (let count = 0; count < columnCount; count++) freeFrom[row.push(COVERED) - 1] = below;
  }

  /** Text outside any cell, such as a table's caption, is collected in `outside`. */
  const currentCell = (): HtmlCell => open?.cell ?? outside;

  const visitor: HtmlVisitor = {
    text: (raw) => currentCell().text(raw),
    tag(name, attributes) {
      const closesTable = name === '/table' && depth > 0;
      if (name === 'table') depth++;
      if (closesTable) depth--;
      if (name === 'table' && depth === 1) {
        origin = attributesOf(attributes).get('data-rolltop');
        outside.tag('p', '');
      } else if (closesTable && depth === 0) closeTable();
      else if (depth <= 1 && (name === 'td' || name === 'th' || name === 'tr')) {
        // Some programs leave the table itself out of the fragment.
        depth = 1;
        if (name === 'tr') openRow();
        else openCell(attributes);
        if (name === 'tr' && isHidden(name, attributes)) hiddenRows.add(rows.at(-1)!);
      } else if (depth === 1 && name === '/tr') closeRow();
      else if (depth === 1 && (name === '/td' || name === '/th')) closeCell();
      else {
        if (depth === 0 && attributes.includes('data-sheets-value')) outside.attributes = attributesOf(attributes);
        currentCell().tag(name, attributes);
      }
      return cells <= maxCells;
    },
  };
  const isSkipped = (name: string, attributes: string): boolean =>
    !origin && (name !== 'tr' || depth > 1) && isHidden(name, attributes);
  scanHtml(html, skipHidden(visitor, isSkipped));
  if (rows.length === 0 && cells <= maxCells) return { rows: [[outside.finish()]], isTable: false };
  closeTable();
  flushOutsideText();
  return cells > maxCells ? undefined : { rows: rows.filter((row) => !hiddenRows.has(row)), isTable: true };
}

import { HtmlCell, type PastedCell } from './html-cell.js';
import { attributesOf, scanHtml } from './html-tokens.js';

export interface HtmlRows {
  readonly rows: PastedCell[][];
  /** Whether they come from a table. Other markup is read as one cell. */
  readonly isTable: boolean;
}

const COVERED: PastedCell = { text: '' };

function spanOf(attributes: ReadonlyMap<string, string> | undefined, name: string): number {
  return attributes ? Math.max(parseInt(attributes.get(name) ?? '') || 1, 1) : 1;
}

function hasMoreCells(html: string, most: number): boolean {
  const cell = /<t[dh][\s>]/gi;
  let count = 0;
  while (count <= most && cell.test(html)) count++;
  return count > most;
}

/** The rows of `text/html`, with empty cells under each span, or `undefined` if it has more than `maxCells`. */
export function readHtml(html: string, maxCells: number): HtmlRows | undefined {
  if (html.length > maxCells * 4 && hasMoreCells(html, maxCells)) return undefined;
  const rows: PastedCell[][] = [];
  /** For each column, the first row that no span from above reaches. */
  const freeFrom: number[] = [];
  const outside = new HtmlCell(undefined, undefined);
  let [cells, depth, inRow] = [0, 0, false];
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

  function openRow(): void {
    closeRow();
    rows.push([]);
    inRow = true;
    cells += freeFrom.length;
  }

  function openCell(text: string): void {
    closeCell();
    if (!inRow) openRow();
    const [row, attributes] = [rows.at(-1)!, text ? attributesOf(text) : undefined];
    while (freeFrom[row.length]! >= rows.length) row.push(COVERED);
    const columnCount = spanOf(attributes, 'colspan');
    cells += Math.max(row.length + columnCount - freeFrom.length, 0) * rows.length;
    if (cells > maxCells) return;
    open = { cell: new HtmlCell(attributes, origin), column: row.length };
    const below = rows.length - 1 + spanOf(attributes, 'rowspan');
    for (let count = 0; count < columnCount; count++) freeFrom[row.push(COVERED) - 1] = below;
  }

  scanHtml(html, {
    text: (raw) => (depth === 0 ? outside : open?.cell)?.text(raw),
    tag(name, attributes) {
      if (name === 'table' && depth++ === 0) origin = attributesOf(attributes).get('data-rolltop');
      else if (name === '/table' && depth > 0 && --depth === 0) closeRow();
      else if (depth <= 1 && (name === 'td' || name === 'th' || name === 'tr')) {
        // Some programs leave the table itself out of the fragment.
        depth = 1;
        if (name === 'tr') openRow();
        else openCell(attributes);
      } else if (depth === 1 && name === '/tr') closeRow();
      else if (depth === 1 && (name === '/td' || name === '/th')) closeCell();
      else {
        if (depth === 0 && attributes.includes('data-sheets-value')) outside.attributes = attributesOf(attributes);
        (depth === 0 ? outside : open?.cell)?.tag(name, attributes);
      }
      return cells <= maxCells;
    },
  });
  if (cells > maxCells) return undefined;
  closeRow();
  return rows.length > 0 ? { rows, isTable: true } : { rows: [[outside.finish()]], isTable: false };
}

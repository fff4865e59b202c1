/**
 * The end of the quoted cell that opens at `start`, or -1 if its quote is content. Excel quotes only cells that hold a
 * tab or a line break; other programs also quote those that begin with a quote.
 */
function quotedEnd(text: string, start: number): number {
  let close = text.indexOf('"', start + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  if (close < 0 || !/^[\t\r\n]?$/.test(text.charAt(close + 1))) return -1;
  return /^""|[\t\r\n]/.test(text.slice(start + 1, close)) ? close + 1 : -1;
}

/** Calls `visit` with the bounds of each cell of tab-separated text, until it returns `false`. */
function scan(text: string, visit: (from: number, to: number, quoted: boolean, endsRow: boolean) => unknown): void {
  const separator = /[\t\r\n]/g;
  for (let from = 0; ;) {
    let to = text[from] === '"' ? quotedEnd(text, from) : -1;
    const quoted = to >= 0;
    separator.lastIndex = from;
    if (!quoted) to = separator.test(text) ? separator.lastIndex - 1 : text.length;
    const endsRow = text[to] !== '\t';
    if (visit(from, to, quoted, endsRow) === false) return;
    from = to + (text.startsWith('\r\n', to) ? 2 : 1);
    // A final line end closes the last row and does not start a new one.
    if (endsRow && from >= text.length) return;
  }
}

/** The rows of `text/plain` as spreadsheets write it, or `undefined` if it has more than `maxCells`. */
export function readTabSeparated(text: string, maxCells: number): string[][] | undefined {
  let cells = 0;
  if (text.length >= maxCells) scan(text, () => ++cells <= maxCells);
  if (cells > maxCells) return undefined;
  const rows: string[][] = [];
  let row: string[] = [];
  scan(text, (from, to, quoted, endsRow) => {
    row.push(quoted ? text.slice(from + 1, to - 1).replaceAll('""', '"') : text.slice(from, to));
    if (!endsRow) return;
    rows.push(row);
    row = [];
  });
  return rows;
}

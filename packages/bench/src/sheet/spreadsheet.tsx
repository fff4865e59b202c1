import { Spreadsheet } from '@rolltop/components';
import '@rolltop/components/styles.css';
import { createSheet, type Sheet } from '@rolltop/core';
import { enter, inReact } from '../table/driver.js';
import { BOX, COLUMN_WIDTH, FIELDS, type Row, ROW_HEIGHT } from '../table/workload.js';

const MERGES = 1000;

function sheetOf(rows: Row[]): Sheet {
  const values = rows.map((row) => FIELDS.map((field) => row[field]));
  const sheet = createSheet({ values, rowHeight: ROW_HEIGHT, columnWidth: COLUMN_WIDTH });
  for (let at = 0; at < MERGES; at++) {
    sheet.merge({ row: (at * rows.length) / MERGES + 10, column: 2 + (at % 6), rowCount: 2, columnCount: 2 });
  }
  sheet.freezeRows([0]);
  sheet.freezeColumns([0]);
  sheet.clearHistory();
  return sheet;
}

let sheet: Sheet | undefined;
const textAt = (line: number): string =>
  document.elementFromPoint(120, 26 + (line + 0.6) * ROW_HEIGHT)?.textContent ?? '';

enter({
  show: inReact((rows) => <Spreadsheet aria-label="Rows" sheet={(sheet ??= sheetOf(rows))} style={BOX} />),
  // The frozen row covers the top line, whose id follows from the next one's.
  idOnLine: (line) => (line > 0 ? textAt(line) : String(Number(textAt(1)) - 1)),
});

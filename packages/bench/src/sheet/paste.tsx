import { Spreadsheet } from '@rolltop/components';
import '@rolltop/components/styles.css';
import { createSheet } from '@rolltop/core';
import { createRoot } from 'react-dom/client';
import { createHost, expose, until } from '../harness/page.js';
import { BOX, createRows, FIELDS } from '../table/workload.js';

const host = createHost('');
const root = createRoot(host);
let sheet = createSheet();
let clipboardData = new DataTransfer();
let rowCount = 0;

const input = (): Element => host.querySelector('[data-active] input')!;
const shows = (text: string): boolean =>
  host.querySelector('[data-index="1"] > [data-column="0"]')?.textContent === text;

expose({
  /** Draws an empty sheet, and copies this many cells with these flavours. */
  async load(cells: number, withHtml: boolean) {
    rowCount = cells / FIELDS.length;
    const values = createRows(rowCount).map((row) => FIELDS.map((field) => row[field]));
    const { text, html } = createSheet({ values }).copy([
      { row: 0, column: 0, rowCount, columnCount: FIELDS.length },
    ]).content!;
    [sheet, clipboardData] = [createSheet(), new DataTransfer()];
    clipboardData.setData('text/plain', text);
    if (withHtml) clipboardData.setData('text/html', html);
    root.render(<Spreadsheet key={`${cells} ${withHtml}`} aria-label="Rows" sheet={sheet} style={BOX} />);
    await until(() => shows(''), 'an empty sheet');
  },
  paste() {
    input().dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    return until(() => shows('1') && sheet.getValue(rowCount - 1, 0) === rowCount - 1, 'the pasted cells');
  },
  undo() {
    input().dispatchEvent(new KeyboardEvent('keydown', { key: 'z', ctrlKey: true, bubbles: true, cancelable: true }));
    return until(() => shows('') && sheet.rowCount === 100, 'the paste undone');
  },
});

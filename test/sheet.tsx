import { createRef } from 'react';
import { Spreadsheet } from 'rolltop';
import { createSheet } from 'rolltop/core';
import { frames, mouse, render, screen } from './browser.js';

export const range = (row, column, rowCount = 1, columnCount = 1) => ({ row, column, rowCount, columnCount });
/** The cell at view indexes. */
export const cell = (row, column) =>
  screen.getByRole('grid').querySelector(`[data-index="${row}"] > [data-column="${column}"]`);
export const header = (role, name) => screen.getByRole(role, { name });

export function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

export async function drag(from, to) {
  await mouse.move(...from);
  await mouse.down();
  await mouse.move(...to);
  await mouse.up();
}

/** Draws a sheet with focus in it. `selected()` is the last selection that it has reported. */
export async function showSheet(options = {}, props = {}, prepare = () => {}) {
  const sheet = createSheet(options);
  const apiRef = createRef();
  let selection;
  prepare(sheet);
  const element = (more) => (
    <>
      <Spreadsheet
        aria-label="Budget"
        sheet={sheet}
        apiRef={apiRef}
        onSelectionChange={(next) => (selection = next)}
        style={{ height: 320, width: 700 }}
        {...props}
        {...more}
      />
      <button>After</button>
    </>
  );
  const { rerender } = render(element());
  await frames();
  apiRef.current.focus();
  return { sheet, api: apiRef.current, selected: () => selection, update: (more) => rerender(element(more)) };
}

/** Pastes plain text where focus is, as another program would have put it on the clipboard. */
export function pasteText(text) {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
}

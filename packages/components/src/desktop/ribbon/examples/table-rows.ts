import { edit } from './use-editor-commands.js';

export function rowAtCaret() {
  const node = document.getSelection()?.anchorNode;
  return (node instanceof Element ? node : node?.parentElement)?.closest<HTMLTableRowElement>('[contenteditable] tr');
}

/**
 * The browser's undo knows only of its own editing commands. So `change` is made to a copy of the table, which one such
 * command puts in the table's place. It returns the index of the row that the caret goes to.
 */
function changeTable(change: (table: HTMLTableElement, index: number) => number) {
  const row = rowAtCaret();
  const table = row?.closest('table');
  const page = table?.closest('[contenteditable]');
  if (!row || !table || !page) return;
  const place = [...page.querySelectorAll('table')].indexOf(table);
  const copy = table.cloneNode(true) as HTMLTableElement;
  const caretRow = change(copy, row.rowIndex);
  const range = document.createRange();
  range.selectNode(table);
  const selection = document.getSelection()!;
  selection.removeAllRanges();
  selection.addRange(range);
  if (copy.rows.length === 0) return void edit('delete');
  edit('insertHTML', copy.outerHTML);
  const cell = page.querySelectorAll('table')[place]?.rows[caretRow]?.cells[0];
  if (cell) selection.collapse(cell);
}

export function addRow(offset: 0 | 1) {
  changeTable((table, index) => {
    const cellCount = table.rows[index]!.cells.length;
    table.insertRow(index + offset).innerHTML = '<td><br></td>'.repeat(cellCount);
    return index + offset;
  });
}

export function deleteRow() {
  changeTable((table, index) => {
    table.deleteRow(index);
    return Math.min(index, table.rows.length - 1);
  });
}

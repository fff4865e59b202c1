import { useState } from 'react';
import { editors } from 'rolltop';
import { frames, userEvent } from './browser.js';
import { Parts, parts } from './table.js';

export const editableColumns = [
  { id: 'name', header: 'Name', editor: editors.text(), rules: 'required' },
  { id: 'bin', header: 'Bin' },
  { id: 'stock', header: 'Stock', editor: editors.number({ integer: true }), rules: 'between:0,500' },
];

/** A table that keeps its own rows. `log` gets each change, and `save` may delay or refuse it. */
export function EditableParts({ log, save, initial = parts, arrange = (rows) => rows, ...props }) {
  const [rows, setRows] = useState(initial);
  function onEdit(change, { reason }) {
    log?.push({ ...change, reason });
    const apply = () =>
      setRows((all) => all.map((row) => (row.id === change.key ? { ...row, [change.column]: change.value } : row)));
    return save ? save(change).then(apply) : apply();
  }
  return <Parts items={arrange(rows)} columns={editableColumns} onEdit={onEdit} {...props} />;
}

export const control = (key) => userEvent.keyboard(`{Control>}${key}{/Control}`);

/** What Ctrl+C puts on the clipboard. */
export async function copied() {
  const flavours = {};
  const read = ({ clipboardData }) => {
    for (const type of clipboardData.types) flavours[type] = clipboardData.getData(type);
  };
  window.addEventListener('copy', read);
  await control('c');
  await frames();
  window.removeEventListener('copy', read);
  return flavours;
}

/** Presses Ctrl+V with `text` on the clipboard. */
export async function paste(text) {
  function write(event) {
    event.clipboardData.setData('text/plain', text);
    event.preventDefault();
    event.stopPropagation();
  }
  window.addEventListener('copy', write, true);
  await control('c');
  window.removeEventListener('copy', write, true);
  await control('v');
}

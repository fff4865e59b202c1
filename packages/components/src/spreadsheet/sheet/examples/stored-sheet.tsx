import { useState } from 'react';
import { Button, editors, Spreadsheet } from 'rolltop';
import { cellTypes, type Converter, createSheet, sheetFromJSON } from 'rolltop/core';

const PORTS = ['ESBIO', 'NOBGO', 'PTOPO'];

const converter: Converter<string> = {
  format: (value) => value,
  parse: (text) =>
    /^[a-z]{5}$/i.test(text)
      ? { valid: true, value: text.toUpperCase() }
      : { valid: false, message: '{label} must be five letters.' },
};
const port = cellTypes.custom({ name: 'port', converter });

export function StoredSheet() {
  const [sheet, setSheet] = useState(() =>
    createSheet({ columns: [{ header: 'Port', type: port }], values: [['NOBGO', 48200]] }),
  );
  const [stored, setStored] = useState(() => JSON.stringify(sheet));
  return (
    <div style={{ display: 'grid', gap: 8 }}>
      <div style={{ display: 'flex', gap: 8 }}>
        <Button onClick={() => setStored(JSON.stringify(sheet))}>Save</Button>
        <Button onClick={() => setSheet(sheetFromJSON(stored, { types: { port } }))}>Restore</Button>
      </div>
      <Spreadsheet
        aria-label="Calls"
        sheet={sheet}
        editors={{ port: editors.comboBox(PORTS, { editable: true }) }}
        style={{ height: 220 }}
      />
    </div>
  );
}

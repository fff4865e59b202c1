import { Eraser } from 'lucide-react';
import { useRef, useState } from 'react';
import { Button, Spreadsheet, type SpreadsheetProps } from 'rolltop';
import { cellTypes, createSheet } from 'rolltop/core';
import type { SpreadsheetApi } from 'rolltop/hooks';

function createReport() {
  const tonnes = { type: cellTypes.integer() };
  const heading = { type: cellTypes.text({ align: 'center' }), readOnly: true, renderer: 'heading' };
  const sheet = createSheet({
    rowCount: 60,
    columns: [{ width: 150 }, tonnes, tonnes, { renderer: 'bar', width: 130 }, { renderer: 'link', width: 170 }],
    rows: [heading, heading],
    values: [
      ['Port', 'Tonnes', null, 'Berth use', 'Agent'],
      [null, 'In', 'Out'],
      ['North Sea'],
      ['Bergen', 48200, 51900, 0.72, 'bergen@example.com'],
      ['Aarhus', 31750, 28400, 0.55, 'aarhus@example.com'],
      ['Biscay'],
      ['Bilbao', 66100, 59300, 0.88, 'bilbao@example.com'],
      ['La Rochelle', 19800, 24150, 0.41, 'rochelle@example.com'],
    ],
  });
  sheet.merge({ row: 0, column: 1, rowCount: 1, columnCount: 2 });
  for (const column of [0, 3, 4]) sheet.merge({ row: 0, column, rowCount: 2, columnCount: 1 });
  sheet.freezeRows([0, 1, 5]);
  sheet.groupRows(3, 2);
  sheet.groupRows(6, 2);
  sheet.clearHistory();
  return sheet;
}

const renderers: SpreadsheetProps['renderers'] = {
  heading: ({ text }) => <strong>{text}</strong>,
  bar: ({ value, text }) =>
    typeof value === 'number' ? (
      <progress aria-label="Berth use" value={value} style={{ width: '100%', accentColor: 'var(--rolltop-accent)' }} />
    ) : (
      text
    ),
  link: ({ text }) =>
    text && (
      <a href={`mailto:${encodeURI(text)}`} tabIndex={-1} style={{ color: 'var(--rolltop-accent)' }}>
        {text}
      </a>
    ),
};

export function CargoReport() {
  const [sheet] = useState(createReport);
  const api = useRef<SpreadsheetApi>(null);
  const clearTonnes = (column: number) =>
    sheet.transact(() => [3, 4, 6, 7].forEach((row) => sheet.setValue(row, column, null)));
  return (
    <div style={{ display: 'grid', gap: 8 }}>
      <div style={{ display: 'flex', gap: 8 }}>
        <Button onClick={() => api.current?.fitRows()}>Fit rows</Button>
        <Button onClick={() => api.current?.levelRows()}>Same height</Button>
        <Button onClick={() => api.current?.resetRows()}>Reset heights</Button>
      </div>
      <Spreadsheet
        aria-label="Cargo by port"
        sheet={sheet}
        apiRef={api}
        renderers={renderers}
        getColumnPicker={(column) =>
          column === 1 || column === 2
            ? { label: 'Clear the tonnes', icon: <Eraser />, onAction: () => clearTonnes(column) }
            : undefined
        }
        menu={(entries) => [...entries, { label: 'Unfreeze all rows', onAction: () => sheet.unfreezeRows() }]}
        style={{ height: 360 }}
      />
    </div>
  );
}

import { useRef, useState } from 'react';
import { Button, Spreadsheet } from 'rolltop';
import { createSheet, type CsvImport, exportCsv, importCsv } from 'rolltop/core';

export function OpenFile() {
  const [{ sheet, notes }, setOpened] = useState<CsvImport>(() => ({
    sheet: createSheet({ rowCount: 0, columnCount: 0 }),
    notes: [],
  }));
  const [progress, setProgress] = useState<number>();
  const [problem, setProblem] = useState('');
  const running = useRef<AbortController>(undefined);
  const chooser = useRef<HTMLInputElement>(null);

  async function open(file: File | undefined) {
    if (!file) return;
    running.current?.abort();
    const attempt = (running.current = new AbortController());
    setProblem('');
    setProgress(0);
    try {
      setOpened(await importCsv(file, { inferTypes: true, signal: attempt.signal, onProgress: setProgress }));
    } catch (error) {
      if (!attempt.signal.aborted) setProblem(error instanceof Error ? error.message : String(error));
    }
    if (running.current === attempt) setProgress(undefined);
  }

  function save() {
    const href = URL.createObjectURL(new Blob([exportCsv(sheet)], { type: 'text/csv' }));
    Object.assign(document.createElement('a'), { href, download: 'sheet.csv' }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  return (
    <div
      style={{ display: 'grid', gap: 8 }}
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        void open(event.dataTransfer.files[0]);
      }}
    >
      <div style={{ display: 'flex', gap: 8, alignItems: 'center' }}>
        <input ref={chooser} type="file" hidden value="" onChange={(event) => void open(event.target.files?.[0])} />
        <Button onClick={() => chooser.current?.click()}>Open…</Button>
        <Button onClick={save}>Save as CSV</Button>
        {progress !== undefined && <progress aria-label="Reading the file" value={progress} />}
        {progress !== undefined && <Button onClick={() => running.current?.abort()}>Cancel</Button>}
        <span role="alert">{problem}</span>
      </div>
      <Spreadsheet
        aria-label="Opened file"
        sheet={sheet}
        empty="Drop a CSV file here."
        statusBar
        style={{ height: 360 }}
      />
      <ul aria-label="Notes" style={{ margin: 0 }}>
        {notes.map(({ message }) => (
          <li key={message}>{message}</li>
        ))}
      </ul>
    </div>
  );
}

import { useRef, useState } from 'react';
import { Button, Select, Spreadsheet } from 'rolltop';
import { createSheet, type CsvImport, exportCsv, importCsv, type ImportCsvOptions } from 'rolltop/core';

const SAMPLE = 'Port;Berth;Load;Fee\nBergen;1.1;1.250;$1,200\nOban;1.10;2.125;$95\nCádiz;1.20;n/a;($80)\n';

/** For each control, the option that each of its choices sets. An empty control leaves the matter to be guessed. */
const CONTROLS: Record<string, Record<string, ImportCsvOptions>> = {
  Header: { 'First row': { header: true }, None: { header: false } },
  Separator: {
    Comma: { delimiter: ',' },
    Semicolon: { delimiter: ';' },
    Tab: { delimiter: '\t' },
    Bar: { delimiter: '|' },
  },
  'Decimal mark': { Point: { decimal: '.' }, Comma: { decimal: ',' } },
  Encoding: {
    'UTF-8': { encoding: 'utf-8' },
    'UTF-16': { encoding: 'utf-16le' },
    Western: { encoding: 'windows-1252' },
    'Central European': { encoding: 'windows-1250' },
    Cyrillic: { encoding: 'windows-1251' },
    Japanese: { encoding: 'shift_jis' },
    Chinese: { encoding: 'gb18030' },
  },
};

type Chosen = Record<string, string | null>;

function optionsOf(chosen: Chosen): ImportCsvOptions {
  const options = Object.entries(chosen).map(([control, choice]) => choice && CONTROLS[control]?.[choice]);
  return Object.assign({ inferTypes: true }, ...options);
}

export function OpenFile() {
  const [{ sheet, notes }, setOpened] = useState<CsvImport>(() => ({
    sheet: createSheet({ rowCount: 0, columnCount: 0 }),
    notes: [],
  }));
  const [file, setFile] = useState<Blob>();
  const [chosen, setChosen] = useState<Chosen>({});
  const [progress, setProgress] = useState<number>();
  const [problem, setProblem] = useState('');
  const running = useRef<AbortController>(undefined);
  const chooser = useRef<HTMLInputElement>(null);

  async function open(next: Blob | undefined, choices: Chosen = {}) {
    if (!next) return;
    running.current?.abort();
    const attempt = new AbortController();
    running.current = attempt;
    setFile(next);
    setChosen(choices);
    setProblem('');
    setProgress(0);
    try {
      setOpened(await importCsv(next, { ...optionsOf(choices), signal: attempt.signal, onProgress: setProgress }));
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
      <div style={{ display: 'flex', flexWrap: 'wrap', gap: 8, alignItems: 'center' }}>
        <input ref={chooser} type="file" hidden value="" onChange={(event) => void open(event.target.files?.[0])} />
        <Button onClick={() => chooser.current?.click()}>Open…</Button>
        <Button onClick={() => void open(new Blob([SAMPLE]))}>Open a sample</Button>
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
        style={{ height: 300 }}
      />
      <div style={{ display: 'flex', flexWrap: 'wrap', gap: 16, alignItems: 'start' }}>
        <div style={{ display: 'grid', gridTemplateColumns: '150px 150px', gap: 8 }}>
          {Object.entries(CONTROLS).map(([control, choices]) => (
            <Select
              key={control}
              label={control}
              items={Object.keys(choices)}
              placeholder="Automatic"
              clearable
              disabled={!file}
              value={chosen[control] ?? null}
              onValueChange={(choice) => void open(file, { ...chosen, [control]: choice })}
            />
          ))}
        </div>
        <ul aria-label="Notes" aria-live="polite" style={{ flex: '1 1 280px', margin: 0 }}>
          {notes.map(({ message }) => (
            <li key={message}>{message}</li>
          ))}
        </ul>
      </div>
    </div>
  );
}

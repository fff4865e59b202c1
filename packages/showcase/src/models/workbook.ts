import { batch, cellTypes, createSheet, type CsvNote, exportCsv, importCsv, type Sheet } from 'rolltop/core';
import { sheetFromJSON, signal } from 'rolltop/core';
import { type City, DEGREES } from './city.js';
import { isObject, openRecord, type TextStorage } from './stored-record.js';

/** It is stored as `{ name, sheet }`, where the sheet writes itself as a `SheetDocument`. */
interface Book {
  readonly name: string;
  readonly sheet: Sheet;
}

function readBook(data: unknown): Book {
  if (!isObject(data) || typeof data.name !== 'string') throw new Error('This is not a sheet with a name.');
  return { name: data.name, sheet: sheetFromJSON(data.sheet) };
}

/** The one open sheet: from a CSV file, from the cities of a place, or typed in. */
export function createWorkbook(storage: TextStorage) {
  const record = openRecord(storage, 'sheet', readBook, { name: '', sheet: createSheet() });
  const book = signal(record.initial);
  const notes = signal<readonly CsvNote[]>([]);
  const failure = signal<string | null>(null);
  const progress = signal<number | null>(null);
  // A sheet that does not fit in storage is too long to write out again at every edit.
  function store(): void {
    if (record.problem.peek() !== 'unavailable') record.write(book.peek());
  }
  let unsubscribe = record.initial.sheet.subscribe(store);
  let reading: AbortController | undefined;

  function cancel(): void {
    reading?.abort();
    progress.value = null;
  }

  function show(next: Book, found: readonly CsvNote[] = []): void {
    unsubscribe();
    unsubscribe = next.sheet.subscribe(store);
    batch(() => {
      cancel();
      book.value = next;
      notes.value = found;
      failure.value = null;
    });
    record.write(next);
  }

  return {
    record,
    book,
    notes,
    failure,
    progress,
    cancel,
    /** A file that cannot be read leaves the open sheet as it is. */
    async open(file: File, locale: string): Promise<void> {
      cancel();
      reading = new AbortController();
      const { signal } = reading;
      const onProgress = (done: number) => {
        progress.value = done;
      };
      onProgress(0);
      try {
        const { sheet, notes } = await importCsv(file, { locale, inferTypes: true, signal, onProgress });
        if (!signal.aborted) show({ name: file.name.replace(/\.\w+$/, ''), sheet }, notes);
      } catch (error) {
        if (signal.aborted) return;
        failure.value = error instanceof Error ? error.message : String(error);
        progress.value = null;
      }
    },
    showCities(name: string, cities: readonly City[], headers: readonly string[]): void {
      const types = [cellTypes.text(), cellTypes.number({ format: DEGREES })];
      const sheet = createSheet({
        rowCount: cities.length,
        columnCount: headers.length,
        columns: headers.map((header, at) => ({ header, width: 170, type: types[at === 3 || at === 4 ? 1 : 0] })),
        values: cities.map((c) => [c.name, c.region, c.country, c.latitude, c.longitude, c.note || null]),
      });
      show({ name, sheet });
    },
    hasContent(): boolean {
      const { sheet } = book.value;
      return sheet.toJSON().values.length > 0;
    },
    toCsv: (): string => exportCsv(book.value.sheet),
  };
}

import { checkLocale } from '@rolltop/validation/internal';
import { runInSlices, type Work } from '../../base/scheduling/work.js';
import { createSheet } from '../sheet/create-sheet.js';
import { sheetLimits } from '../sheet/limits.js';
import { stateOf } from '../sheet/sheet-model.js';
import type { Sheet } from '../sheet/sheet.js';
import { decode } from './decode.js';
import { unguard } from './guard.js';
import { checkDelimiter, type ImportCsvOptions } from './options.js';
import { readColumns } from './read-columns.js';
import { readTable } from './read-table.js';
import { type CsvNote, CsvReport } from './report.js';

export interface CsvImport {
  readonly sheet: Sheet;
  /** Everything that the import guessed, left out or found ambiguous. */
  readonly notes: readonly CsvNote[];
}

const UTF8_MARK = [0xef, 0xbb, 0xbf];

function checkOptions({ locale, delimiter, firstLine = 1, decimal = '.', dateOrder = 'dmy' }: ImportCsvOptions): void {
  checkLocale(locale);
  checkDelimiter(delimiter);
  if (!Number.isInteger(firstLine) || firstLine < 1) {
    throw new RangeError(`Rolltop: firstLine is ${firstLine}. Lines count from 1.`);
  }
  if (decimal !== '.' && decimal !== ',') throw new RangeError('Rolltop: decimal must be "." or ",".');
  if (!['dmy', 'mdy', 'ymd'].includes(dateOrder)) {
    throw new RangeError('Rolltop: dateOrder must be "dmy", "mdy" or "ymd".');
  }
}

/** Whether `exportCsv` could have written the file: it starts with a byte order mark and ends with CRLF. */
function beginsLikeExport(source: Uint8Array | string, text: string): boolean {
  const hasMark =
    typeof source === 'string' ? source.startsWith('\ufeff') : UTF8_MARK.every((byte, at) => source[at] === byte);
  return hasMark && text.endsWith('\r\n');
}

function* read(source: Uint8Array | string, options: ImportCsvOptions, report: CsvReport): Work<CsvImport> {
  let reported = 0;
  const progress = (from: number, to: number) => (share: number) => {
    const done = from + (to - from) * share;
    if (done < reported + 0.01) return;
    reported = done;
    options.onProgress?.(done);
  };
  const text = typeof source === 'string' ? source : yield* decode(source, options, report);
  const file = { text: text.replace(/^\ufeff+/, ''), mayBeExport: beginsLikeExport(source, text) };
  const table = yield* readTable(file, options, report, progress(0.05, 0.55));
  const columns = yield* readColumns(table, options, report, progress(0.55, 0.95));
  if (columns.length === 0) report.note('empty');

  const sheet = createSheet({
    locale: options.locale,
    messages: options.messages,
    rowCount: table.lines.length,
    columnCount: columns.length,
    columns: columns.map(({ type }, column) => ({ type, header: unguard(table.headers[column] ?? '') || undefined })),
  });
  for (const [column, { contents }] of columns.entries()) {
    const { rows } = table.columns[column]!;
    stateOf(sheet).contents.load(column, contents, (index) => rows.at(index));
    yield;
  }
  options.onProgress?.(1);
  return { sheet, notes: report.notes };
}

function sizeOf(file: Uint8Array | ArrayBuffer | Blob | string): number {
  if (typeof file === 'string') return file.length;
  return 'size' in file ? file.size : file.byteLength;
}

/**
 * Opens a CSV file as a new sheet, in slices that leave the page responsive. It rejects with a `CsvError` if the file
 * cannot be read without loss.
 */
export async function importCsv(
  file: Uint8Array | ArrayBuffer | Blob | string,
  options: ImportCsvOptions = {},
): Promise<CsvImport> {
  checkOptions(options);
  const { signal } = options;
  const report = new CsvReport(options);
  if (sizeOf(file) > sheetLimits.fileBytes) report.fail('tooManyBytes', { limit: sheetLimits.fileBytes });
  const data = typeof file !== 'string' && 'arrayBuffer' in file ? await file.arrayBuffer() : file;
  const steps = read(
    typeof data === 'string' || ArrayBuffer.isView(data) ? data : new Uint8Array(data),
    options,
    report,
  );

  return new Promise((resolve, reject) => {
    function* run(): Work<void> {
      try {
        for (; ; yield) {
          signal?.throwIfAborted();
          const step = steps.next();
          if (step.done) return resolve(step.value);
        }
      } catch (error) {
        reject(error);
      }
    }
    runInSlices(run());
  });
}

import Papa from 'papaparse';
import type { Work } from '../../base/scheduling/work.js';
import { sheetLimits } from '../sheet/limits.js';
import { isPadded, FrequencyCounter } from './dialect.js';
import { columnFrom, FieldCollector, lastRowOf, type TextColumn } from './fields.js';
import { findDelimiter } from './find-delimiter.js';
import type { ImportCsvOptions } from './options.js';
import { isTotalLabel } from './placeholders.js';
import { excerpt, type CsvReport } from './report.js';
import { type RecordScan, scanRecords } from './scan-records.js';
import {
  countTitles,
  filledWidthOf,
  isPlainlyData,
  mayBeData,
  MAX_TITLE_LINES,
  type CsvRecords,
} from './table-start.js';

/** The fields of a file, before their types are known. */
export interface TextTable {
  readonly delimiter: string | undefined;
  readonly headers: readonly string[];
  readonly columns: readonly TextColumn[];
  /** The line that each row begins on. */
  readonly lines: readonly number[];
}

/** Serves as the delimiter for a file that has a single column. */
const UNIT_SEPARATOR = '\x1f';

function parseBlock(block: string, delimiter: string): string[][] {
  // Papa Parse strips a leading byte order mark. Here the mark belongs to the first field, so a spare one is added.
  const text = block.startsWith('\ufeff') ? `\ufeff${block}` : block;
  // A block ends with a line end, so the parser's last record is empty and is dropped.
  return Papa.parse<string[]>(text, { delimiter, newline: '\n' }).data.slice(0, -1);
}

/** Parses the records into columns. `widths` gets the number of fields in each record, or 0 for a blank record. */
function* collectRecords(
  { blocks, lines }: RecordScan,
  delimiter: string,
  onProgress: (share: number) => void,
): Work<CsvRecords & { widths: Uint16Array }> {
  const top: string[][] = [];
  const collectors: FieldCollector[] = [];
  const widths = new Uint16Array(lines.length);
  const extents = new FrequencyCounter();
  let row = 0;
  function addRecords(records: readonly string[][]): void {
    for (const fields of records) {
      if (row <= MAX_TITLE_LINES) top.push(fields);
      const extent = filledWidthOf(fields);
      if (extent > 1) extents.add(extent);
      if (extent > 0) widths[row] = fields.length;
      for (let column = 0; column < fields.length; column++) {
        if (fields[column] === '') continue;
        collectors[column] ??= new FieldCollector();
        collectors[column]!.set(row, fields[column]!);
      }
      row++;
    }
  }
  for (const [index, block] of blocks.entries()) {
    addRecords(parseBlock(block, delimiter));
    onProgress((index + 1) / blocks.length);
    yield;
  }
  const columns: TextColumn[] = [];
  for (let column = 0; column < collectors.length; column++) {
    columns.push((collectors[column] ?? new FieldCollector()).toColumn());
    yield;
  }
  return { top, columns, lines, widths, usualWidth: extents.commonest()[0] };
}

/** Whether the record at `row` is the header. Adds a note to `report` if that is in doubt. */
function* isHeader(records: CsvRecords, row: number, mayBeExport: boolean, report: CsvReport): Work<boolean> {
  if (!mayBeData(records, row)) return true;
  // A file from `exportCsv` is assumed to have a header, even if its column names look like data.
  const isData = !mayBeExport && (yield* isPlainlyData(records, row));
  report.note(isData ? 'noHeader' : 'header', { line: records.lines[row] });
  return !isData;
}

export function* readTable(
  { text: source, mayBeExport }: { readonly text: string; readonly mayBeExport: boolean },
  options: ImportCsvOptions,
  report: CsvReport,
  onProgress: (share: number) => void,
): Work<TextTable> {
  const text = source.endsWith('\x1a') ? source.slice(0, -1) : source;
  const declared = /^"?sep=([^"\r\n])"?[;,\t]*(?:[\r\n]|$)/i.exec(text)?.[1];
  const { firstLine = declared ? 2 : 1, keepBlankRows = false } = options;
  const skipped = firstLine > 1 ? new RegExp(`(?:[^\\r\\n]*(?:\\r\\n?|\\n)){0,${firstLine - 1}}`).exec(text)![0] : '';
  const body = text.slice(skipped.length);
  const found = options.delimiter ?? declared ?? (yield* findDelimiter(body, options, mayBeExport, report));
  const delimiter = found ?? UNIT_SEPARATOR;
  const trim = options.trim ?? (found !== undefined && (yield* isPadded(body, found)));
  if (trim && !options.trim) report.note('spaces');

  const settings = { delimiter, firstLine, trim, keepBlankRows };
  const scan = yield* scanRecords(text, settings, report, (share) => onProgress(share * 0.3));
  const records = yield* collectRecords(scan, delimiter, (share) => onProgress(0.3 + share * 0.7));
  const { top, columns, lines, widths } = records;

  const titles = options.firstLine === undefined ? yield* countTitles(records) : 0;
  top.slice(0, titles).forEach((fields, at) => {
    report.note('title', { line: lines[at], text: excerpt(fields.slice(0, filledWidthOf(fields)).join(delimiter)) });
  });
  if (scan.blank.count > 0) report.note('blankRows', scan.blank);
  if (scan.strayQuotes.count > 0) report.note('strayQuote', scan.strayQuotes);
  const header = options.header ?? (yield* isHeader(records, titles, mayBeExport, report));
  const headers = header ? (top[titles] ?? []) : [];
  const first = titles + (header ? 1 : 0);
  if (lines.length - first > sheetLimits.rows) report.fail('tooManyRows', { limit: sheetLimits.rows });

  const ragged = { count: 0, line: 0, width: top[titles]?.length ?? 0 };
  for (let row = first; row < widths.length; row++) {
    if (widths[row] === 0 || widths[row] === ragged.width) continue;
    if (ragged.count === 0) ragged.line = lines[row]!;
    ragged.count++;
  }
  if (ragged.count > 0) report.note('ragged', ragged);
  const last = lines.length - 1;
  const endsInTotal = (column: TextColumn): boolean =>
    lastRowOf(column) === last && isTotalLabel(String(column.fields.at(-1)));
  const hasTotals = last > first && columns.some(endsInTotal);
  if (hasTotals) report.note('totals', { line: lines[last] });
  const width = Math.max(columns.findLastIndex((column) => lastRowOf(column) >= first) + 1, filledWidthOf(headers));
  const bodies: TextColumn[] = [];
  for (const column of columns.slice(0, width)) {
    bodies.push(columnFrom(column, first));
    yield;
  }
  return {
    delimiter: found,
    headers: headers.slice(0, width),
    columns: bodies,
    lines: lines.slice(first),
  };
}

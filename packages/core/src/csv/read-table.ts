import Papa from 'papaparse';
import type { Work } from '../scheduling/work.js';
import { sheetLimits } from '../spreadsheet/limits.js';
import { commonest, guessDelimiter, isPadded, sampleLines } from './dialect.js';
import { FieldCollector, type Fields } from './fields.js';
import type { ImportCsvOptions } from './options.js';
import { excerpt, type Report } from './report.js';
import { survey } from './survey.js';

/** The fields of a file, before their types are known. */
export interface TextTable {
  readonly delimiter: string | undefined;
  readonly headers: readonly string[];
  readonly columns: readonly Fields[];
  /** The line that each row begins on. */
  readonly lines: readonly number[];
}

/** How many records are looked at to tell a title from the table. */
const OPENING = 60;
/** Stands in for the delimiter of a single column. */
const UNIT_SEPARATOR = '\x1f';

const extentOf = (fields: readonly string[]): number => fields.findLastIndex((field) => field.trim() !== '') + 1;
const isNumeric = (field: string): boolean => /^[-\d][\d.,/ -]*$/.test(field);
/** Years and months often head columns. */
const isAmount = (field: string): boolean => isNumeric(field) && !/^(?:19|20)\d\d(?:-\d\d)?$/.test(field);

/** How many records come before the table: those well short of its width, as titles and remarks are. */
function countTitles(records: readonly (readonly string[])[], lines: readonly number[]): number {
  const [width] = commonest(records.map(extentOf).filter((extent) => extent > 1));
  const first = records.findIndex((fields) => extentOf(fields) >= width);
  if (first <= 0 || first > 20) return 0;
  // A header may leave its last columns unnamed, and is then short of the data right below it.
  const above = records[first - 1]!.slice(0, extentOf(records[first - 1]!));
  const namesColumns =
    above.length >= Math.min(width - 1, 2) && above.every((field) => field !== '' && !isNumeric(field));
  if (namesColumns && lines[first] === lines[first - 1]! + 1 && records[first]!.some(isAmount)) return first - 1;
  const looksLikeHeader =
    !records[first]!.some(isNumeric) && records.slice(first + 1).some((fields) => fields.some(isNumeric));
  const header = records.findIndex((fields) => extentOf(fields) > Math.max(width / 2, 1));
  return looksLikeHeader ? first : header;
}

function parseBlock(block: string, delimiter: string): string[][] {
  // `Papa.parse` would take a mark off the front of each block, and guess at what is known already.
  const records: string[][] = new Papa.Parser({ delimiter, newline: '\n' }).parse(block, 0, true).data;
  return records;
}

export function* readTable(
  source: string,
  options: ImportCsvOptions,
  report: Report,
  onProgress: (share: number) => void,
): Work<TextTable> {
  const text = source.endsWith('\x1a') ? source.slice(0, -1) : source;
  const declared = /^"?sep=([^"\r\n])"?[;,\t]*(?:[\r\n]|$)/i.exec(text)?.[1];
  const { firstLine = declared ? 2 : 1, header = true, keepBlankRows = false } = options;
  const skipped = firstLine > 1 ? new RegExp(`(?:[^\\r\\n]*(?:\\r\\n?|\\n)){0,${firstLine - 1}}`).exec(text)![0] : '';
  const sample = sampleLines(text.slice(skipped.length));
  const found = options.delimiter ?? declared ?? guessDelimiter(sample);
  if (found && found !== ',' && !options.delimiter && !declared) {
    report.note('delimiter', { delimiter: found === '\t' ? report.say('tab') : `"${found}"` });
  }
  const delimiter = found ?? UNIT_SEPARATOR;
  const trim = options.trim ?? isPadded(sample, delimiter);
  if (trim && !options.trim) report.note('spaces');

  const settings = { delimiter, firstLine, trim, keepBlankRows };
  const { blocks, lines, blank } = yield* survey(text, settings, report, (share) => onProgress(share * 0.3));
  const opening: string[][] = [];
  let next = 0;
  while (opening.length < OPENING && next < blocks.length)
    for (const fields of parseBlock(blocks[next++]!, delimiter)) opening.push(fields);

  const titles = options.firstLine === undefined ? countTitles(opening.slice(0, OPENING), lines) : 0;
  opening.slice(0, titles).forEach((fields, at) => {
    report.note('title', { line: lines[at], text: excerpt(fields.slice(0, extentOf(fields)).join(delimiter)) });
  });
  if (blank.count > 0) report.note('blankRows', blank);
  const headers = header ? (opening[titles] ?? []) : [];
  const looksLikeData = headers.length > 0 && headers.filter(isNumeric).length * 2 >= headers.length;
  if (looksLikeData && options.header === undefined) report.note('header', { line: lines[titles] });
  const first = titles + (header ? 1 : 0);
  if (lines.length - first > sheetLimits.rows) report.fail('tooManyRows', { limit: sheetLimits.rows });

  const columns: FieldCollector[] = [];
  const ragged = { count: 0, line: 0, width: opening[titles]?.length ?? 0 };
  let row = 0;
  function take(records: readonly string[][]): void {
    for (const fields of records) {
      if (fields.length !== ragged.width && extentOf(fields) > 0 && ragged.count++ === 0)
        ragged.line = lines[first + row]!;
      for (let column = 0; column < fields.length; column++) {
        if (fields[column] !== '') (columns[column] ??= new FieldCollector()).set(row, fields[column]!);
      }
      row++;
    }
  }
  take(opening.slice(first));
  for (; next < blocks.length; next++, yield) {
    take(parseBlock(blocks[next]!, delimiter));
    onProgress(0.3 + (0.7 * next) / blocks.length);
  }
  if (ragged.count > 0) report.note('ragged', ragged);
  const width = Math.max(columns.length, extentOf(headers));
  return {
    delimiter: found,
    headers: headers.slice(0, width),
    columns: Array.from({ length: width }, (_, column) => columns[column]?.fields ?? []),
    lines: lines.slice(first),
  };
}

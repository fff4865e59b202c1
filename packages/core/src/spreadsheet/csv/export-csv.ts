import type { CellValue } from '../sheet/cells/cell-type.js';
import { usedRange } from '../sheet/cells/filled.js';
import type { DecimalMark } from '../sheet/cells/text-amounts.js';
import { sheetLimits } from '../sheet/limits.js';
import { indexesOf } from '../sheet/ranges.js';
import { stateOf } from '../sheet/sheet-model.js';
import type { Sheet } from '../sheet/sheet.js';
import { couldRun, isGuardableNumber, isGuarded } from './guard.js';
import { AMBIGUOUS, bitOf, classify, EITHER_MARK } from './numbers.js';
import { checkDelimiter, decimalMarkOf } from './options.js';
import { CsvReport } from './report.js';

export interface ExportCsvOptions {
  /** The character between fields. @defaultValue ';' where the locale has a decimal comma, as in its Excel, else ',' */
  readonly delimiter?: string;
  /** The decimal separator. @defaultValue the locale's */
  readonly decimal?: DecimalMark;
  /** Whether the first line holds the column headers. @defaultValue true */
  readonly header?: boolean;
  /** Puts an apostrophe before texts such as `007`, so that Excel does not read them as numbers. @defaultValue false */
  readonly guardDigits?: boolean;
  /** Puts an apostrophe before texts such as `=1+1`, which a spreadsheet would otherwise run. @defaultValue true */
  readonly guardFormulas?: boolean;
  /** Begins with the byte order mark, which tells Excel that the file is UTF-8. @defaultValue true */
  readonly bom?: boolean;
}

function writeText(text: string, { guardFormulas = true, guardDigits = false }: ExportCsvOptions): string {
  // A text that starts with an apostrophe gets a second one if an import would strip the first as a guard.
  const needsGuard =
    (guardFormulas && couldRun(text)) ||
    (guardDigits && (isGuardableNumber(text) || /^\+\d+$/.test(text))) ||
    ((guardFormulas || guardDigits) && isGuarded(text));
  return needsGuard ? `'${text}` : text;
}

function writeNumber(value: number, mark: DecimalMark, isMarkInDoubt: boolean): string {
  // A number of 16 digits or more gets an exponent, because an import would read the bare digits as an id.
  const text = (Math.abs(value) >= 1e15 ? value.toExponential() : String(value)).replace('.', mark);
  // A trailing zero turns `1,234` into `1,2340`, whose comma cannot be read as a thousands separator.
  return isMarkInDoubt && classify(text) & AMBIGUOUS ? `${text}0` : text;
}

/** Converts the values of each column to the texts of its fields. */
function writeColumns(columns: readonly CellValue[][], mark: DecimalMark, options: ExportCsvOptions): string[][] {
  const suggestsOtherMark = (value: CellValue): boolean =>
    typeof value === 'string' && (classify(value) & EITHER_MARK) === (EITHER_MARK ^ bitOf(mark));
  const isMarkInDoubt = columns.some((values) => values.some(suggestsOtherMark));
  function writeValue(value: CellValue): string {
    if (typeof value === 'string') return writeText(value, options);
    if (typeof value === 'number') return writeNumber(value, mark, isMarkInDoubt);
    if (value === null) return '';
    return value ? 'TRUE' : 'FALSE';
  }
  return columns.map((values) => values.map(writeValue));
}

/** Writes a sheet's values as CSV, down to the last filled row. Rows come in model order, hidden rows included. */
export function exportCsv(sheet: Sheet, options: ExportCsvOptions = {}): string {
  checkDelimiter(options.delimiter);
  const state = stateOf(sheet);
  const { decimal = decimalMarkOf(sheet.locale), delimiter = decimal === ',' ? ';' : ',', header = true } = options;
  const used = usedRange(state);
  const named = state.column.indexesOf(state.column.settings.keys()).filter((column) => sheet.getColumn(column).header);
  const columns = indexesOf([0, Math.max(used.columnCount, (named.at(-1) ?? -1) + 1)]);
  if (used.rowCount * columns.length > sheetLimits.fileCells) {
    new CsvReport(state.language.current).fail('tooManyCells', { limit: sheetLimits.fileCells });
  }
  const rows = indexesOf([0, used.rowCount]);
  const values = columns.map((column) => rows.map((row) => state.valueAt(row, column)));
  const fields = writeColumns(values, decimal, options);

  // A field that contains any common delimiter is quoted, so that a program which guesses the wrong delimiter cannot
  // split it. Codes are quoted too, for programs that keep quoted digits as text.
  const needsQuotes = /[",;|\t\r\n\x1a\x1f]|^\s|\s$|^sep=|^(?:0\d+|\d{16,})$/i; // eslint-disable-line no-control-regex
  function quote(field = ''): string {
    const isBareNumber = delimiter !== ',' && columns.length > 1 && /^-?\d+,\d+$/.test(field);
    return field.includes(delimiter) || (needsQuotes.test(field) && !isBareNumber)
      ? `"${field.replaceAll('"', '""')}"`
      : field;
  }
  // An empty row begins with an empty pair of quotes, which distinguishes it from a blank line.
  const writeLine = (line: (string | undefined)[]): string =>
    `${line.some(Boolean) ? '' : '""'}${line.map((field) => quote(field)).join(delimiter)}\r\n`;
  const headers = columns.map((column) =>
    writeText(sheet.getColumnHeader(column), { guardFormulas: options.guardFormulas }),
  );
  const lines = rows.map((row) => writeLine(fields.map((column) => column[row])));
  const mark = options.bom === false ? '' : '\ufeff';
  return `${mark}${header && columns.length > 0 ? writeLine(headers) : ''}${lines.join('')}`;
}

import { runToEnd } from '../scheduling/work.js';
import type { CellValue } from '../spreadsheet/cells/cell-type.js';
import { valueOf } from '../spreadsheet/cells/content.js';
import { usedRange } from '../spreadsheet/cells/filled.js';
import { sheetLimits } from '../spreadsheet/limits.js';
import { indexesOf } from '../spreadsheet/ranges.js';
import type { Sheet } from '../spreadsheet/sheet.js';
import { stateOf } from '../spreadsheet/sheet-model.js';
import { isFormula, isGuarded, looksTyped } from './guard.js';
import { classify } from './numbers.js';
import { checkDelimiter, type DecimalMark, decimalMarkOf } from './options.js';
import { readColumns } from './read-columns.js';
import { Report } from './report.js';

export interface ExportCsvOptions {
  /** The character between fields. @defaultValue ';' where the locale has a decimal comma, as in its Excel, else ',' */
  readonly delimiter?: string;
  /** The mark before decimals. @defaultValue the locale's */
  readonly decimal?: DecimalMark;
  /** Whether the first line holds the column headers. @defaultValue true */
  readonly header?: boolean;
  /** Puts an apostrophe before texts such as `007`, which Excel would otherwise make numbers of. @defaultValue false */
  readonly guardDigits?: boolean;
}

const guardFormula = (text: string): string => (isFormula(text) || isGuarded(text) ? `'${text}` : text);

function writeValue(value: CellValue, mark: DecimalMark): string | undefined {
  if (value === null) return undefined;
  if (typeof value === 'string') return guardFormula(value);
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  // Sixteen bare digits would be read as an id.
  return (Math.abs(value) >= 1e15 ? value.toExponential() : String(value)).replace('.', mark);
}

/** The fields of a column. Where they would not be read back as they are, the texts that look typed get an apostrophe. */
function writeColumn(
  values: readonly CellValue[],
  locale: string,
  { decimal, guardDigits }: ExportCsvOptions,
): (string | undefined)[] {
  const fields = values.map((value) => writeValue(value, decimal!));
  const isDoubtful = (row: number): boolean => fields[row] === values[row] && looksTyped(fields[row]!);
  if (!fields.some((_, row) => isDoubtful(row))) return fields;
  const table = { delimiter: undefined, headers: [], columns: [fields], lines: [] };
  // The other columns may settle the decimal mark either way, so a text must survive both.
  const comesBack = (mark: DecimalMark, inferTypes: boolean): boolean => {
    const [read] = runToEnd(readColumns(table, { locale, inferTypes, decimal: mark }, new Report({}), () => undefined));
    return values.every(
      (value, row) => (mark !== decimal && typeof value === 'number') || valueOf(read!.contents[row]) === value,
    );
  };
  const isSafe = comesBack('.', true) && comesBack(',', true) && comesBack(decimal!, false);
  const isAtRisk = (text: string): boolean => !isSafe || (guardDigits === true && classify(text) !== 0);
  return fields.map((field, row) => (isDoubtful(row) && isAtRisk(field!) ? `'${field}` : field));
}

/**
 * A sheet's values as CSV, in the order of the model and with hidden rows, up to the last row that is filled. It begins
 * with the mark that tells Excel it is UTF-8.
 */
export function exportCsv(sheet: Sheet, options: ExportCsvOptions = {}): string {
  checkDelimiter(options.delimiter);
  const state = stateOf(sheet);
  const { decimal = decimalMarkOf(sheet.locale), delimiter = decimal === ',' ? ';' : ',', header = true } = options;
  const used = usedRange(state);
  const named = state.column.indexesOf(state.column.settings.keys()).filter((column) => sheet.getColumn(column).header);
  const columns = indexesOf([0, Math.max(used.columnCount, (named.at(-1) ?? -1) + 1)]);
  if (used.rowCount * columns.length > sheetLimits.fileCells) {
    new Report(state.language.current).fail('tooManyCells', { limit: sheetLimits.fileCells });
  }
  const rows = indexesOf([0, used.rowCount]);
  const fields = columns.map((column) =>
    writeColumn(
      rows.map((row) => state.valueAt(row, column)),
      sheet.locale,
      { ...options, decimal },
    ),
  );

  // Every likely delimiter is quoted, so that no reader's guess can split a text. So are codes, for those that heed it.
  const needsQuotes = /[",;|\t\r\n\x1a\x1f]|^\s|\s$|^sep=|^(?:0\d+|\d{16,})$/i; // eslint-disable-line no-control-regex
  function quote(field = ''): string {
    const isBareNumber = delimiter !== ',' && columns.length > 1 && /^-?\d+,\d+$/.test(field);
    return field.includes(delimiter) || (needsQuotes.test(field) && !isBareNumber)
      ? `"${field.replaceAll('"', '""')}"`
      : field;
  }
  // An empty row begins with a quoted nothing, which tells it from a blank line.
  const writeLine = (line: (string | undefined)[]): string =>
    `${line.some(Boolean) ? '' : '""'}${line.map((field) => quote(field)).join(delimiter)}\r\n`;
  const headers = columns.map((column) => guardFormula(sheet.getColumnHeader(column)));
  const lines = rows.map((row) => writeLine(fields.map((column) => column[row])));
  return `\ufeff${header && columns.length > 0 ? writeLine(headers) : ''}${lines.join('')}`;
}

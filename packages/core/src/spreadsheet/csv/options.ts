import type { LanguageOptions } from '../../forms/checks/language.js';
import type { CellType } from '../sheet/cells/cell-type.js';
import type { DecimalMark } from '../sheet/cells/text-amounts.js';

/** The order of day, month and year in a date that is written in digits. */
export type CsvDateOrder = 'dmy' | 'mdy' | 'ymd';

export interface ImportCsvOptions extends LanguageOptions {
  /** Gives each column the type that its values fit. @defaultValue false */
  readonly inferTypes?: boolean;
  /** Types for columns, by header or index, in place of a guess. `null` asks for none. @defaultValue none */
  readonly types?: Readonly<Record<string | number, CellType | null>>;
  /** A label that `TextDecoder` knows. @defaultValue Unicode if the file is that, else the locale's legacy encoding */
  readonly encoding?: string;
  /** The character between fields. @defaultValue that of a `sep=` line, else guessed */
  readonly delimiter?: string;
  /** The line, from 1, at which the table begins. @defaultValue the first after any title */
  readonly firstLine?: number;
  /** Whether the table's first row gives the column headers. @defaultValue true, unless that row is plainly data */
  readonly header?: boolean;
  /** Whether spaces around unquoted fields are left out. @defaultValue only if the file is padded throughout */
  readonly trim?: boolean;
  /** Whether blank lines become empty rows. @defaultValue false */
  readonly keepBlankRows?: boolean;
  /** The decimal separator. @defaultValue guessed */
  readonly decimal?: DecimalMark;
  /** The order of day, month and year in dates that are written in digits. @defaultValue guessed */
  readonly dateOrder?: CsvDateOrder;
  /** The latest year that a two-digit year can stand for. @defaultValue 20 years from now */
  readonly latestYear?: number;
  /** Stops the import, which then rejects with the signal's reason. @defaultValue none */
  readonly signal?: AbortSignal;
  /** Called with the progress of the import, from 0 to 1. @defaultValue none */
  readonly onProgress?: (share: number) => void;
}

export function checkDelimiter(delimiter: string | undefined): void {
  if (delimiter === undefined || /^[^"\r\n\ufeff]$/.test(delimiter)) return;
  throw new RangeError(`Rolltop: delimiter is ${JSON.stringify(delimiter)}. Give one character, such as ";".`);
}

export function decimalMarkOf(locale: string): DecimalMark {
  return (1.5).toLocaleString(locale).includes(',') ? ',' : '.';
}

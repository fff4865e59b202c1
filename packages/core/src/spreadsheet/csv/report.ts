import type { MessageParams } from '@rolltop/validation';
import { translate, type LanguageSettings } from '@rolltop/validation/internal';
import { csvMessages } from './messages.js';

/** Why a CSV file cannot be imported or exported. */
export type CsvErrorCode =
  | 'binary'
  | 'badEncoding'
  | 'unclosedQuote'
  | 'strayQuote'
  | 'tooManyBytes'
  | 'tooManyCells'
  | 'tooManyRows'
  | 'tooManyColumns';

/** Each kind of note, with the option that overrides the guess. */
const OPTIONS = {
  empty: undefined,
  encoding: 'encoding',
  strayBytes: 'encoding',
  delimiter: 'delimiter',
  spaces: 'trim',
  title: 'firstLine',
  header: 'header',
  noHeader: 'header',
  strayQuote: undefined,
  blankRows: 'keepBlankRows',
  ragged: undefined,
  totals: undefined,
  decimal: 'decimal',
  ambiguousNumber: 'decimal',
  dateOrder: 'dateOrder',
  ambiguousDate: 'dateOrder',
  shortYear: 'latestYear',
  localYear: undefined,
  keptAsText: 'types',
  codes: 'types',
  withUnit: 'types',
  notNumber: 'types',
  mixed: 'types',
  misfit: 'types',
} as const;

/** Something that an import guessed, left out or found ambiguous. */
export interface CsvNote {
  readonly code: keyof typeof OPTIONS;
  /** A message to show to the user. */
  readonly message: string;
  /** The option of `importCsv` that overrides the guess. */
  readonly option?: NonNullable<(typeof OPTIONS)[keyof typeof OPTIONS]>;
  /** The line of the file, from 1. */
  readonly line?: number;
  /** The column of the sheet, from 0. */
  readonly column?: number;
}

/** The error for a file that cannot be imported or exported. Its message can be shown to the user. */
export class CsvError extends Error {
  override readonly name = 'CsvError';
  readonly code: CsvErrorCode;
  /** The line of the file, from 1. */
  readonly line: number | undefined;

  constructor(code: CsvErrorCode, message: string, line?: number) {
    super(message);
    this.code = code;
    this.line = line;
  }
}

const MESSAGE_KEYS = {
  binary: 'csv.binary',
  badEncoding: 'csv.badEncoding',
  unclosedQuote: 'csv.unclosedQuote',
  strayQuote: 'csv.strayQuote',
  tooManyBytes: 'csv.tooManyBytes',
  tooManyCells: 'csv.tooManyCells',
  tooManyRows: 'csv.tooManyRows',
  tooManyColumns: 'csv.tooManyColumns',
  empty: 'csv.empty',
  encoding: 'csv.encoding',
  strayBytes: 'csv.strayBytes',
  delimiter: 'csv.delimiter',
  oneColumn: 'csv.oneColumn',
  splitAtCommas: 'csv.splitAtCommas',
  tab: 'csv.tab',
  spaces: 'csv.spaces',
  title: 'csv.title',
  header: 'csv.header',
  noHeader: 'csv.noHeader',
  blankRows: 'csv.blankRows',
  ragged: 'csv.ragged',
  totals: 'csv.totals',
  decimal: 'csv.decimal',
  ambiguousNumber: 'csv.ambiguousNumber',
  dateOrder: 'csv.dateOrder',
  ambiguousDate: 'csv.ambiguousDate',
  shortYear: 'csv.shortYear',
  localYear: 'csv.localYear',
  dmy: 'csv.dmy',
  mdy: 'csv.mdy',
  ymd: 'csv.ymd',
  keptAsText: 'csv.keptAsText',
  withUnit: 'csv.withUnit',
  mixed: 'csv.mixed',
  codes: 'csv.codes',
  notNumber: 'csv.notNumber',
  misfit: 'csv.misfit',
} as const;

type CsvMessageParams = MessageParams & { readonly line?: number };

/** Messages that share the code of another note. */
type NoteWording = 'oneColumn' | 'splitAtCommas';

/** Collects the notes of one import and throws its errors, in the user's language. */
export class CsvReport {
  readonly notes: CsvNote[] = [];
  readonly #wording: LanguageSettings;

  constructor(wording: LanguageSettings) {
    this.#wording = wording;
  }

  translate(name: keyof typeof MESSAGE_KEYS, params: CsvMessageParams = {}): string {
    // The line is passed as a string so that it gets no thousands separator, as users look it up in an editor.
    return translate(csvMessages, MESSAGE_KEYS[name], { ...params, line: String(params.line) }, this.#wording);
  }

  note(code: CsvNote['code'], params: CsvMessageParams = {}, column?: number): void {
    this.notes.push({ code, message: this.translate(code, params), option: OPTIONS[code], line: params.line, column });
  }

  noteAs(code: CsvNote['code'], wording: NoteWording): void {
    this.notes.push({ code, message: this.translate(wording), option: OPTIONS[code] });
  }

  fail(code: CsvErrorCode, params: CsvMessageParams = {}): never {
    throw new CsvError(code, this.translate(code, params), params.line);
  }
}

export const excerpt = (text: string): string => (text.length > 60 ? `${text.slice(0, 59)}…` : text);

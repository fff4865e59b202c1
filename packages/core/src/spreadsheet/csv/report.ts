import type { MessageParams } from '@rolltop/validation';
import { translate, type Wording } from '@rolltop/validation/internal';
import { csvMessages } from './messages.js';

type ErrorCode =
  | 'binary'
  | 'badEncoding'
  | 'unclosedQuote'
  | 'strayQuote'
  | 'tooManyBytes'
  | 'tooManyCells'
  | 'tooManyRows'
  | 'tooManyColumns';

/** Each kind of note, with the option that settles the matter another way. */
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
  /** In words for the user. */
  readonly message: string;
  /** The option of `importCsv` that overrides it. */
  readonly option?: NonNullable<(typeof OPTIONS)[keyof typeof OPTIONS]>;
  /** The line of the file, from 1. */
  readonly line?: number;
  /** The column of the sheet, from 0. */
  readonly column?: number;
}

/** Why a file cannot be imported, in words for the user. */
export class CsvError extends Error {
  override readonly name = 'CsvError';
  readonly code: ErrorCode;
  /** The line of the file, from 1. */
  readonly line: number | undefined;

  constructor(code: ErrorCode, message: string, line?: number) {
    super(message);
    this.code = code;
    this.line = line;
  }
}

type Params = MessageParams & { readonly line?: number };

/** Messages that share the code of another note. */
type NoteWording = 'oneColumn' | 'splitAtCommas';

/** Words the notes and errors of one import. */
export class Report {
  readonly notes: CsvNote[] = [];
  readonly #wording: Wording;

  constructor(wording: Wording) {
    this.#wording = wording;
  }

  translate(
    name: ErrorCode | CsvNote['code'] | NoteWording | 'tab' | 'dmy' | 'mdy' | 'ymd',
    params: Params = {},
  ): string {
    // A line number is looked up in an editor, so it has no grouping.
    return translate(csvMessages, `csv.${name}`, { ...params, line: String(params.line) }, this.#wording);
  }

  note(code: CsvNote['code'], params: Params = {}, column?: number): void {
    this.notes.push({ code, message: this.translate(code, params), option: OPTIONS[code], line: params.line, column });
  }

  noteAs(code: CsvNote['code'], wording: NoteWording): void {
    this.notes.push({ code, message: this.translate(wording), option: OPTIONS[code] });
  }

  fail(code: ErrorCode, params: Params = {}): never {
    throw new CsvError(code, this.translate(code, params), params.line);
  }
}

export const excerpt = (text: string): string => (text.length > 60 ? `${text.slice(0, 59)}…` : text);

import type { Work } from '../../base/scheduling/work.js';
import { sheetLimits } from '../sheet/limits.js';
import type { CsvReport } from './report.js';
import { readStrayQuotes } from './stray-quotes.js';

export interface RecordScanOptions {
  readonly delimiter: string;
  /** The line, from 1, at which scanning starts. Earlier lines are skipped. */
  readonly firstLine: number;
  readonly trim: boolean;
  readonly keepBlankRows: boolean;
}

export interface RecordScan {
  /** Blocks of whole records. Each record ends with a line feed, whichever line ends the file uses. */
  readonly blocks: string[];
  /** The line that each record begins on. */
  readonly lines: number[];
  /** The number of blank lines that were left out, and the line number of the first. */
  readonly blank: { count: number; line?: number };
  /** The number of fields that contain unescaped quotes, and the line number of the first. */
  readonly strayQuotes: { count: number; line?: number };
}

const BLOCK = 1 << 16;
const QUOTE = 34;
const SPACE = 32;
const CR = 13;
const LF = 10;
/** The row limit, plus room for title lines and the header. */
const MAX_RECORDS = sheetLimits.rows + 100;

const breaksIn = (text: string): number => text.match(/\r\n?|\n/g)?.length ?? 0;

/**
 * Finds the records of a text before any cell is created. It enforces the size limits and reports the line of an
 * unclosed quote. It also removes padding and normalizes line ends, as the parser needs.
 */
class RecordScanner {
  readonly result: RecordScan = { blocks: [], lines: [], blank: { count: 0 }, strayQuotes: { count: 0 } };
  at = 0;
  #line = 1;
  #cells = 0;
  #pieces: string[] = [];
  /** Where the text that is not yet in `#pieces` begins. */
  #uncopiedFrom = 0;
  /** Caches the index of the next line end, for checking whether a quoted field spans lines. */
  #nextBreak = -1;
  readonly #breaks = /[\r\n]/g;
  readonly #text: string;
  readonly #options: RecordScanOptions;
  readonly #report: CsvReport;

  constructor(text: string, options: RecordScanOptions, report: CsvReport) {
    this.#text = text;
    this.#options = options;
    this.#report = report;
    const lineEnd = /\r\n?|\n|$/g;
    for (; this.#line < options.firstLine && this.at < text.length; this.#line++) {
      lineEnd.test(text);
      this.at = lineEnd.lastIndex;
      this.#uncopiedFrom = this.at;
    }
  }

  readBlock(): void {
    const end = Math.min(this.at + BLOCK, this.#text.length);
    while (this.at < end) this.#readRecord();
    this.#cut(this.at, this.at);
    this.result.blocks.push(this.#pieces.join(''));
    this.#pieces = [];
  }

  #cut(from: number, to: number, replacement = ''): void {
    this.#pieces.push(this.#text.slice(this.#uncopiedFrom, from) + replacement);
    this.#uncopiedFrom = to;
  }

  /** Returns the index after the quoted field that opens at `start`. */
  #skipQuoted(start: number): number {
    const text = this.#text;
    let close = text.indexOf('"', start + 1);
    while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
    if (close < 0) this.#report.fail('unclosedQuote', { line: this.#line });
    if (this.#nextBreak < start) {
      this.#breaks.lastIndex = start;
      this.#nextBreak = this.#breaks.test(text) ? this.#breaks.lastIndex - 1 : Infinity;
    }
    let next = close + 1;
    while (text.charCodeAt(next) === SPACE && this.#options.delimiter !== ' ') next++;
    const spansLines = this.#nextBreak < close;
    if (next < text.length && !'\r\n'.includes(text[next]!) && text[next] !== this.#options.delimiter) {
      // If text follows a closing quote on a later line, the opening quote was most likely never closed.
      if (spansLines) this.#report.fail('unclosedQuote', { line: this.#line });
      return this.#repairQuotes(start, close);
    }
    if (spansLines) this.#line += breaksIn(text.slice(start, close));
    if (next > close + 1) this.#cut(close + 1, next);
    return next;
  }

  /** Rewrites with correct quoting a field that has text after its closing quote. Returns the index after the field. */
  #repairQuotes(start: number, close: number): number {
    const line = this.#text.slice(start, Math.min(this.#nextBreak, this.#text.length));
    const { length, text } = readStrayQuotes(line, close - start, this.#options.delimiter);
    this.#cut(start, start + length, `"${text.replaceAll('"', '""')}"`);
    this.result.strayQuotes.count++;
    this.result.strayQuotes.line ??= this.#line;
    return start + length;
  }

  #readRecord(): void {
    const text = this.#text;
    const { length } = text;
    const { trim, keepBlankRows } = this.#options;
    const delimiter = this.#options.delimiter.charCodeAt(0);
    const start = this.at;
    const line = this.#line;
    const pieces = this.#pieces.length;
    const uncopiedFrom = this.#uncopiedFrom;
    let at = start;
    let fields = 0;
    let blank = true;
    for (; ; at++) {
      fields++;
      if (fields > sheetLimits.columns) this.#report.fail('tooManyColumns', { line, limit: sheetLimits.columns });
      const from = at;
      if (trim) {
        while (text.charCodeAt(at) === SPACE) at++;
        if (at > from) this.#cut(from, at);
      }
      if (text.charCodeAt(at) === QUOTE) {
        at = this.#skipQuoted(at);
        blank = false;
      } else {
        const first = at;
        for (; at < length; at++) {
          const code = text.charCodeAt(at);
          if (code === delimiter || code === LF || code === CR) break;
        }
        if (blank && at > first) blank = text.slice(first, at).trim() === '';
        let last = at;
        while (trim && last > first && text.charCodeAt(last - 1) === SPACE) last--;
        if (last < at) this.#cut(last, at);
      }
      if (text.charCodeAt(at) !== delimiter) break;
    }
    this.at = Math.min(at + (text.charCodeAt(at) === CR && text.charCodeAt(at + 1) === LF ? 2 : 1), length);
    this.#line++;

    if (blank && !keepBlankRows) {
      this.#pieces.length = pieces;
      this.#uncopiedFrom = uncopiedFrom;
      if (start > uncopiedFrom) this.#cut(start, this.at);
      else this.#uncopiedFrom = this.at;
      this.result.blank.count++;
      this.result.blank.line ??= line;
      return;
    }
    if (text.charCodeAt(at) !== LF) this.#cut(at, this.at, '\n');
    this.result.lines.push(line);
    if (this.result.lines.length > MAX_RECORDS) this.#report.fail('tooManyRows', { limit: sheetLimits.rows });
    this.#cells += fields;
    if (this.#cells > sheetLimits.fileCells) {
      this.#report.fail('tooManyCells', { limit: sheetLimits.fileCells });
    }
  }
}

export function* scanRecords(
  text: string,
  options: RecordScanOptions,
  report: CsvReport,
  onProgress: (share: number) => void,
): Work<RecordScan> {
  const scanner = new RecordScanner(text, options, report);
  for (; scanner.at < text.length; yield) {
    scanner.readBlock();
    onProgress(scanner.at / text.length);
  }
  return scanner.result;
}

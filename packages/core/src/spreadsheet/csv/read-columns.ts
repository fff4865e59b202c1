import { DEFAULT_LOCALE } from '@rolltop/validation/internal';
import { dateLayoutOf } from '../../base/converters/read-date.js';
import { inChunks, type Work } from '../../base/scheduling/work.js';
import type { CellType } from '../sheet/cells/cell-type.js';
import type { CellContent } from '../sheet/cells/content.js';
import { columnLetters } from '../sheet/ranges.js';
import { findCode } from './codes.js';
import { cachedDateReader } from './dates.js';
import { STRIDE } from './find-row.js';
import { isGuarded, unguard } from './guard.js';
import { type CsvDateOrder, decimalMarkOf, type ImportCsvOptions } from './options.js';
import { type CsvColumn, givenPlan, guessedPlan, type ColumnPlan, provenMark } from './plan-column.js';
import { type DateReaders, profileOf } from './profile.js';
import type { TextTable } from './read-table.js';
import { excerpt, type CsvReport } from './report.js';

export interface ReadColumn {
  readonly type: CellType | undefined;
  /** The cell content for each of the column's non-empty fields. */
  readonly contents: readonly (CellContent | undefined)[];
}

type ProfiledColumn = Pick<CsvColumn, 'fields' | 'profile' | 'codeRow'> & { readonly header: string };

/** Finds the file's decimal mark and date order, from the columns that clearly hold numbers or dates. */
function conventionsOf(columns: readonly ProfiledColumn[]): CsvColumn['file'] {
  const marks = { points: 0, commas: 0 };
  const orders = new Set<CsvDateOrder>();
  for (const { profile, codeRow } of columns) {
    if (profile.idRow < 0 && codeRow < 0 && profile.isTypedBy(profile.numbers)) {
      marks.points += profile.points;
      marks.commas += profile.commas;
    }
    if (profile.orders.length === 1 && profile.isTypedBy(profile.dates)) orders.add(profile.orders[0]!);
  }
  return { mark: provenMark(marks), order: orders.size === 1 ? [...orders][0] : undefined };
}

function* readContents({ fields, note }: CsvColumn, plan: ColumnPlan, stride: number): Work<ReadColumn['contents']> {
  const { read, takesNumbers } = plan;
  const contents = new Array<CellContent | undefined>(fields.length);
  const misfits = { count: 0, row: 0 };
  yield* inChunks(fields.length, stride, (from, to) => {
    for (let row = from; row < to; row++) {
      const field = fields[row]!;
      const content = takesNumbers && typeof field === 'number' ? field : read(String(field), row);
      if (content === undefined) {
        contents[row] = unguard(String(field));
        if (isGuarded(String(field))) continue;
        if (misfits.count === 0) misfits.row = row;
        misfits.count++;
      } else if (content !== null) {
        contents[row] = content;
      }
    }
  });
  if (misfits.count > 0) note('misfit', misfits.row, { count: misfits.count });
  return contents;
}

/** Turns the fields of a table into values, and finds each column's type. */
export function* readColumns(
  table: TextTable,
  given: ImportCsvOptions,
  report: CsvReport,
  onProgress: (share: number) => void,
): Work<ReadColumn[]> {
  const options = { ...given, locale: given.locale ?? DEFAULT_LOCALE };
  const { locale, latestYear, types = {}, dateOrder } = options;
  const reader = (order: CsvDateOrder): DateReaders[CsvDateOrder] => cachedDateReader(order, locale, latestYear);
  const readers = { dmy: reader('dmy'), mdy: reader('mdy'), ymd: reader('ymd') };
  const orders = dateOrder ? [dateOrder] : [...new Set(['dmy', 'mdy', dateLayoutOf(locale).order] as const)];
  const profiled: ProfiledColumn[] = [];
  for (const [index, { fields }] of table.columns.entries()) {
    const header = unguard(table.headers[index] ?? '') || columnLetters(index);
    const profile = yield* profileOf(fields, orders, readers);
    profiled.push({ fields, header, profile, codeRow: yield* findCode(fields, profile, header) });
    onProgress(profiled.length / table.columns.length / 2);
    yield;
  }

  const file = conventionsOf(profiled);
  if (file.mark && !options.decimal && file.mark !== decimalMarkOf(locale)) report.note('decimal', { mark: file.mark });

  const columns: ReadColumn[] = [];
  for (const [index, { header, ...found }] of profiled.entries()) {
    const note: CsvColumn['note'] = (code, row, params) => {
      const text = excerpt(String(found.fields[row]));
      const line = row < 0 ? undefined : table.lines[table.columns[index]!.rows.at(row)];
      report.note(code, { ...params, column: header, text, line }, index);
    };
    const column = { ...found, file, delimiter: table.delimiter, readers, options, report, note };
    const wanted = [header, index].flatMap((key) => (Object.hasOwn(types, key) ? [types[key]] : []))[0];
    const plan = yield* wanted
      ? givenPlan(column, wanted)
      : guessedPlan(column, wanted !== null && !!options.inferTypes);
    columns.push({ type: plan.type, contents: yield* readContents(column, plan, wanted ? STRIDE / 16 : STRIDE) });
    onProgress(0.5 + columns.length / table.columns.length / 2);
    yield;
  }
  return columns;
}

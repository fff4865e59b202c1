import { DEFAULT_LOCALE } from '@rolltop/validation/internal';
import { inChunks, type Work } from '../scheduling/work.js';
import type { CellType } from '../spreadsheet/cells/cell-type.js';
import * as cellTypes from '../spreadsheet/cells/cell-types.js';
import { type Content } from '../spreadsheet/cells/content.js';
import { convert } from '../spreadsheet/cells/convert.js';
import { columnLetters } from '../spreadsheet/ranges.js';
import { dateOrderOf, dateReader, isPlainIso } from './dates.js';
import type { Fields } from './fields.js';
import { isGuarded, unguard } from './guard.js';
import { AMBIGUOUS, bitOf, FRACTION, GROUPED, hasUnit, readNumber } from './numbers.js';
import { type DateOrder, type DecimalMark, decimalMarkOf, type ImportCsvOptions } from './options.js';
import { type DateReaders, type Profile, profileOf, STRIDE } from './profile.js';
import type { TextTable } from './read-table.js';
import { type CsvNote, excerpt, type Report } from './report.js';

export interface ReadColumn {
  readonly type: CellType | undefined;
  readonly contents: readonly (Content | undefined)[];
}

interface Plan {
  readonly type: CellType | undefined;
  readonly read: (text: string, row: number) => Content | undefined;
  /** Whether a field that is held as a number needs no reading. */
  readonly takesNumbers?: boolean;
}

/** One column, with what the whole file says of its conventions. */
interface Column {
  readonly fields: Fields;
  readonly profile: Profile;
  readonly file: { readonly mark: DecimalMark | undefined; readonly order: DateOrder | undefined };
  readonly delimiter: string | undefined;
  readonly readers: DateReaders;
  readonly options: ImportCsvOptions & { readonly locale: string };
  readonly report: Report;
  note(code: CsvNote['code'], row: number, params?: object): void;
}

const provenMark = ({ points, commas }: Pick<Profile, 'points' | 'commas'>): DecimalMark | undefined =>
  points === commas ? undefined : points > commas ? '.' : ',';

function markOf({ fields, profile, file, delimiter, options, note }: Column): DecimalMark {
  const proven = options.decimal ?? provenMark(profile) ?? file.mark;
  const { ambiguousRow } = profile;
  if (proven || ambiguousRow < 0) return proven ?? decimalMarkOf(options.locale);
  // Semicolons part the fields where commas mark decimals, and commas do where points mark them.
  const usual = delimiter === ';' ? ',' : delimiter === ',' ? '.' : undefined;
  const mark = usual && String(fields[ambiguousRow]).includes(usual) ? usual : decimalMarkOf(options.locale);
  note('ambiguousNumber', ambiguousRow, { mark });
  return mark;
}

function orderOf({ fields: held, profile, file, readers, options, report, note }: Column): DateOrder {
  const fields = held.map((field) => field?.toString());
  const sample = fields.find((text) => text !== undefined) ?? '';
  const local = dateOrderOf(options.locale);
  const likely = [options.dateOrder, file.order, /^\d\d?\./.test(sample) ? 'dmy' : local, 'dmy', 'mdy'] as const;
  const order = likely.find((each) => each && profile.orders.includes(each)) ?? options.dateOrder ?? local;
  const read = readers[order];
  const doubt = fields.findIndex(
    (text) => text && !isPlainIso(text) && profile.orders.some((other) => readers[other](text) !== read(text)),
  );
  const params = { order: report.say(order) };
  if (doubt >= 0) note('ambiguousDate', doubt, params);
  else if (!options.dateOrder && profile.orders.length === 1) note('dateOrder', fields.indexOf(sample), params);
  const { shortYearRow } = profile;
  if (shortYearRow >= 0 && !options.latestYear) note('shortYear', shortYearRow, { value: read(fields[shortYearRow]!) });
  return order;
}

/** A number type that shows the values as the file has them, as far as one format can. */
function numberType({ fields, profile }: Column, mark: DecimalMark): CellType {
  const isAmbiguous = profile.ambiguousRow >= 0;
  const marksDecimals = isAmbiguous && String(fields[profile.ambiguousRow]).includes(mark);
  const useGrouping = (profile.seen & GROUPED) > 0 || (isAmbiguous && !marksDecimals);
  if (!(profile.seen & FRACTION) && !(isAmbiguous && fields.some((text) => text?.toString().includes(mark)))) {
    return cellTypes.integer({ format: { useGrouping } });
  }
  const decimals = fields
    .slice(0, 1000)
    .flatMap((text) => (text === undefined ? [] : /^\d*/.exec(String(text).split(mark)[1] ?? '')![0].length));
  const minimumFractionDigits = Math.min(20, ...decimals) % 20;
  return cellTypes.number({ format: { useGrouping, minimumFractionDigits } });
}

/** Each field by itself: a number where that loses nothing, and otherwise its text. */
function untypedReader({ profile, options }: Column, mark: DecimalMark): Plan['read'] {
  const bit = bitOf(mark);
  const keepsInput = mark === decimalMarkOf(options.locale);
  return (text, row) => {
    const kind = profile.kinds[row]!;
    if (!(kind & bit)) return text === 'TRUE' || text === 'FALSE' ? text === 'TRUE' : unguard(text);
    // Beside text, these are as likely a phone number, a footnote or a grade.
    if (/[ (]|-$/.test(text)) return text;
    const value = readNumber(text, mark);
    const isSpelled = kind & (GROUPED | AMBIGUOUS) || (kind & FRACTION && text.endsWith('0'));
    return keepsInput && isSpelled ? { value, input: text, locale: options.locale } : value;
  };
}

function givenPlan(column: Column, type: CellType): Plan {
  const { profile, options, readers, note } = column;
  const mark = type.kind === 'number' || type.kind === 'integer' ? markOf(column) : undefined;
  const readDate = type.kind === 'date' ? readers[orderOf(column)] : undefined;
  let noted = false;
  function read(field: string, row: number): Content | undefined {
    const text = unguard(field);
    const value = mark && profile.kinds[row]! & bitOf(mark) ? readNumber(text, mark) : readDate?.(text);
    const content = convert(value === undefined ? { text } : { value }, type, options);
    if (typeof content !== 'function') return content;
    if (!noted) note('misfit', row);
    noted = true;
    return text;
  }
  return { type, read };
}

function guessedPlan(column: Column, infers: boolean): Plan {
  const { fields, profile, readers, note } = column;
  const { filled, numbers, idRow } = profile;
  const typed = (type: () => CellType, read: Plan['read']): Plan => ({ type: infers ? type() : undefined, read });
  if (idRow >= 0) {
    note('keptAsText', idRow);
    return typed(cellTypes.text, unguard);
  }
  if (infers && profile.orders.length > 0) return typed(cellTypes.date, readers[orderOf(column)]);
  if (infers && filled > 0 && profile.booleans === filled) return typed(cellTypes.boolean, (text) => text.length === 4);
  if (numbers + profile.booleans === 0) {
    if (infers && profile.dates > 0) note('mixed', profile.notDateRow);
    const first = infers ? fields.findIndex((text) => text !== undefined) : -1;
    if (first >= 0 && hasUnit(String(fields[first]))) note('withUnit', first);
    return filled > 0 && profile.dates === 0 ? typed(cellTypes.text, unguard) : { type: undefined, read: unguard };
  }
  const mark = markOf(column);
  const fitting = numbers - (mark === '.' ? profile.commas : profile.points);
  if (infers && fitting === filled) {
    return { type: numberType(column, mark), read: (text) => readNumber(text, mark), takesNumbers: true };
  }
  const odd = fields.findIndex(
    (text, row) => typeof text === 'string' && !(profile.kinds[row]! & bitOf(mark)) && !isGuarded(text),
  );
  if (infers && odd >= 0 && fitting * 2 >= filled) note('mixed', odd);
  return { type: undefined, read: untypedReader(column, mark), takesNumbers: true };
}

/** Turns the fields of a table into values, and finds each column's type. */
export function* readColumns(
  table: TextTable,
  given: ImportCsvOptions,
  report: Report,
  onProgress: (share: number) => void,
): Work<ReadColumn[]> {
  const options = { ...given, locale: given.locale ?? DEFAULT_LOCALE };
  const { locale, latestYear, types = {}, dateOrder } = options;
  const reader = (order: DateOrder): DateReaders[DateOrder] => dateReader(order, locale, latestYear);
  const readers = { dmy: reader('dmy'), mdy: reader('mdy'), ymd: reader('ymd') };
  const orders = dateOrder ? [dateOrder] : [...new Set(['dmy', 'mdy', dateOrderOf(locale)] as const)];
  const profiles: Profile[] = [];
  for (const fields of table.columns) {
    profiles.push(yield* profileOf(fields, orders, readers));
    onProgress(profiles.length / table.columns.length / 2);
    yield;
  }

  const numeric = profiles.filter(({ numbers, filled, idRow }) => idRow < 0 && numbers * 2 >= filled);
  const total = (count: 'points' | 'commas'): number => numeric.reduce((sum, profile) => sum + profile[count], 0);
  const file = {
    mark: provenMark({ points: total('points'), commas: total('commas') }),
    order: profiles.find((profile) => profile.orders.length === 1)?.orders[0],
  };
  if (file.mark && !options.decimal && file.mark !== decimalMarkOf(locale)) report.note('decimal', { mark: file.mark });

  const columns: ReadColumn[] = [];
  for (const [index, fields] of table.columns.entries()) {
    const header = unguard(table.headers[index] ?? '') || columnLetters(index);
    const note: Column['note'] = (code, row, params) =>
      report.note(
        code,
        { ...params, column: header, text: excerpt(String(fields[row])), line: table.lines[row] },
        index,
      );
    const column = {
      fields,
      profile: profiles[index]!,
      file,
      delimiter: table.delimiter,
      readers,
      options,
      report,
      note,
    };
    const wanted = [header, index].flatMap((key) => (Object.hasOwn(types, key) ? [types[key]] : []))[0];
    const { type, read, takesNumbers } = wanted
      ? givenPlan(column, wanted)
      : guessedPlan(column, wanted !== null && !!options.inferTypes);
    const contents = new Array<Content | undefined>(fields.length);
    yield* inChunks(fields.length, wanted ? STRIDE / 16 : STRIDE, (from, to) => {
      for (let row = from; row < to; row++) {
        const field = fields[row];
        if (typeof field === 'number') contents[row] = takesNumbers ? field : read(String(field), row);
        else if (field !== undefined) contents[row] = read(field, row);
      }
    });
    columns.push({ type, contents });
    onProgress(0.5 + columns.length / table.columns.length / 2);
    yield;
  }
  return columns;
}

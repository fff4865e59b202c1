import { inChunks, type Work } from '../../base/scheduling/work.js';
import { hasShortYear, isPlainIso } from './dates.js';
import type { CsvFields } from './fields.js';
import { STRIDE } from './find-row.js';
import { isBooleanWord } from './guard.js';
import { AMBIGUOUS, classify, COMMA, DOTTED, ID, EITHER_MARK, POINT, UNIT } from './numbers.js';
import type { CsvDateOrder } from './options.js';
import { isPlaceholderText } from './placeholders.js';

export type DateReaders = Readonly<Record<CsvDateOrder, (text: string) => string | undefined>>;

/** With more odd values than this, a column has no one type, however long it is. */
const MAX_MISFITS = 100;

/** What the fields of one column could be. Each row here is the first of its kind among the filled ones, or -1. */
export class ColumnProfile {
  /** What `classify` gave for each row. */
  readonly kinds: Uint16Array;
  filled = 0;
  /** This counts amounts and percentages too, which `units` counts alone. */
  numbers = 0;
  units = 0;
  dotted = 0;
  booleans = 0;
  /** They are counted only beside numbers, dates or booleans. */
  placeholders = 0;
  /** The bits that any field has. */
  seenBits = 0;
  /** How many fields are numbers with a point alone, and with a comma alone. */
  points = 0;
  commas = 0;
  idRow = -1;
  ambiguousRow = -1;
  /** The orders that fit every date. */
  orders: CsvDateOrder[] = [];
  dates = 0;
  /** The first field that is no date in the order of those before it, and no placeholder. */
  notDateRow = -1;
  shortYearRow = -1;

  constructor(length: number) {
    this.kinds = new Uint16Array(length);
  }

  /** How many fields are neither placeholders nor among the `fitting` ones. */
  countMisfits(fitting: number): number {
    return this.filled - this.placeholders - fitting;
  }

  /** Whether `fitting` numbers or dates are enough to give the column their type. A few other texts are allowed. */
  isTypedBy(fitting: number): boolean {
    const odd = this.countMisfits(fitting);
    if (fitting === 0 || this.booleans > 0) return false;
    return odd === 0 || (odd === 1 && fitting > 1) || odd <= Math.min(fitting / 10, MAX_MISFITS);
  }
}

function profileNumbers(profile: ColumnProfile, fields: CsvFields, from: number, to: number): void {
  for (let row = from; row < to; row++) {
    const text = fields[row]!;
    const bits = typeof text === 'number' ? EITHER_MARK : classify(text);
    profile.kinds[row] = bits;
    profile.filled++;
    profile.seenBits |= bits;
    const marks = bits & EITHER_MARK;
    if (marks) profile.numbers++;
    if (bits & UNIT) profile.units++;
    if (bits & DOTTED) profile.dotted++;
    if (marks === POINT) profile.points++;
    else if (marks === COMMA) profile.commas++;
    else if (bits & AMBIGUOUS && profile.ambiguousRow < 0) profile.ambiguousRow = row;
    else if (bits & ID && profile.idRow < 0) profile.idRow = row;
    else if (bits === 0 && isBooleanWord(String(text))) profile.booleans++;
  }
}

function countPlaceholders(profile: ColumnProfile, fields: CsvFields, from: number, to: number): void {
  for (let row = from; row < to; row++) {
    const text = fields[row];
    if (typeof text === 'string' && profile.kinds[row] === 0 && isPlaceholderText(text)) profile.placeholders++;
  }
}

/** Reads on until the column cannot be one of dates, which leaves it no order. */
function* profileDates(
  profile: ColumnProfile,
  fields: CsvFields,
  orders: readonly CsvDateOrder[],
  readers: DateReaders,
): Work<void> {
  let odd = 0;
  profile.orders = [...orders];

  function visit(text: string, row: number): void {
    if (isPlainIso(text) || profile.orders.every((order) => readers[order](text))) {
      profile.dates++;
    } else if (orders.some((order) => readers[order](text))) {
      profile.dates++;
      profile.orders = profile.orders.filter((order) => readers[order](text));
      if (profile.orders.length === 0) profile.notDateRow = row;
    } else {
      if (isPlaceholderText(text)) return;
      if (odd === 0) profile.notDateRow = row;
      odd++;
      if (odd > MAX_MISFITS) profile.orders = [];
      return;
    }
    if (profile.shortYearRow < 0 && text[4] !== '-' && hasShortYear(text)) profile.shortYearRow = row;
  }

  // A date that is met for the first time costs far more than a number.
  yield* inChunks(fields.length, STRIDE / 16, (from, to) => {
    for (let row = from; row < to && profile.orders.length > 0; row++) {
      visit(String(fields[row]), row);
    }
  });
  // A date here and there among words makes no column of dates.
  if (profile.dates < odd) profile.dates = 0;
  if (profile.dates === 0) profile.orders = [];
}

export function* profileOf(
  fields: CsvFields,
  orders: readonly CsvDateOrder[],
  readers: DateReaders,
): Work<ColumnProfile> {
  const profile = new ColumnProfile(fields.length);
  yield* inChunks(fields.length, STRIDE, (from, to) => profileNumbers(profile, fields, from, to));
  if (profile.numbers * 2 < profile.filled) yield* profileDates(profile, fields, orders, readers);
  const values = profile.numbers + profile.dates + profile.booleans;
  if (values > 0 && values < profile.filled) {
    yield* inChunks(fields.length, STRIDE, (from, to) => countPlaceholders(profile, fields, from, to));
  }
  return profile;
}

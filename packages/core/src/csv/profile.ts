import { inChunks, type Work } from '../scheduling/work.js';
import { hasShortYear, isPlainIso, looksLikeDate } from './dates.js';
import type { Fields } from './fields.js';
import { isBooleanWord } from './guard.js';
import { AMBIGUOUS, classify, COMMA, ID, POINT } from './numbers.js';
import type { DateOrder } from './options.js';

export type DateReaders = Readonly<Record<DateOrder, (text: string) => string | undefined>>;

/** How many fields are read between pauses. */
export const STRIDE = 8192;

/** What the fields of one column could be. Each row here is the first of its kind, or -1. */
export class Profile {
  /** What `classify` gave for each row. */
  readonly kinds: Uint8Array;
  filled = 0;
  numbers = 0;
  booleans = 0;
  /** The bits that any field has. */
  seen = 0;
  /** How many fields are numbers with a point alone, and with a comma alone. */
  points = 0;
  commas = 0;
  idRow = -1;
  ambiguousRow = -1;
  /** The orders in which every field is a date. */
  orders: DateOrder[] = [];
  /** How many fields are dates before the first that is not. */
  dates = 0;
  notDateRow = -1;
  shortYearRow = -1;

  constructor(length: number) {
    this.kinds = new Uint8Array(length);
  }
}

function profileNumbers(profile: Profile, fields: Fields, from: number, to: number): void {
  for (let row = from; row < to; row++) {
    const text = fields[row];
    if (text === undefined) continue;
    const bits = (profile.kinds[row] = typeof text === 'number' ? POINT | COMMA : classify(text));
    profile.filled++;
    profile.seen |= bits;
    const marks = bits & (POINT | COMMA);
    if (marks) profile.numbers++;
    if (marks === POINT) profile.points++;
    else if (marks === COMMA) profile.commas++;
    else if (bits & AMBIGUOUS && profile.ambiguousRow < 0) profile.ambiguousRow = row;
    else if (bits & ID && profile.idRow < 0) profile.idRow = row;
    else if (bits === 0 && isBooleanWord(String(text))) profile.booleans++;
  }
}

function profileDates(profile: Profile, fields: Fields, readers: DateReaders, from: number, to: number): void {
  for (let row = from; row < to && profile.orders.length > 0; row++) {
    const text = fields[row];
    if (typeof text !== 'string') continue;
    if (!isPlainIso(text) && !profile.orders.every((order) => readers[order](text))) {
      profile.orders = looksLikeDate(text) ? profile.orders.filter((order) => readers[order](text)) : [];
    }
    if (profile.orders.length === 0) profile.notDateRow = row;
    else if (profile.dates++ === 0 && hasShortYear(text)) profile.shortYearRow = row;
  }
}

export function* profileOf(fields: Fields, orders: readonly DateOrder[], readers: DateReaders): Work<Profile> {
  const profile = new Profile(fields.length);
  yield* inChunks(fields.length, STRIDE, (from, to) => profileNumbers(profile, fields, from, to));
  if (profile.numbers > 0 || profile.filled === 0) return profile;
  profile.orders = [...orders];
  // A date that is met for the first time costs far more than a number.
  yield* inChunks(fields.length, STRIDE / 16, (from, to) => profileDates(profile, fields, readers, from, to));
  return profile;
}

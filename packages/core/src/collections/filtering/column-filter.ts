import { foldText } from '../../base/converters/plain-text.js';
import { isBlankValue } from '../sorting/sort-values.js';

/** A value in a checklist. `null` stands for every kind of blank. */
export type FilterValue = string | number | boolean | null;

/** What a column's values must be. A range includes its ends, and `null` leaves an end open. */
export type FilterCondition =
  | { readonly type: 'text'; readonly text: string }
  | { readonly type: 'number'; readonly min: number | null; readonly max: number | null }
  | { readonly type: 'date'; readonly min: string | null; readonly max: string | null }
  | { readonly type: 'values'; readonly values: readonly FilterValue[]; readonly exclude?: boolean };

/** A condition on the column with this `id`. It is plain JSON, fit to store or to send to a server. */
export type ColumnFilter = FilterCondition & { readonly column: string };

const pad = (part: number, length = 2): string => String(part).padStart(length, '0');

/** A `Date` counts as its day in the user's time zone, which is the day that a cell shows. */
export function toFilterValue(value: unknown): FilterValue {
  if (isBlankValue(value)) return null;
  if (typeof value === 'number' || typeof value === 'boolean') return value;
  if (!(value instanceof Date)) return String(value);
  return `${pad(value.getFullYear(), 4)}-${pad(value.getMonth() + 1)}-${pad(value.getDate())}`;
}

function within<End extends number | string>(value: End, min: End | null, max: End | null): boolean {
  return (min === null || value >= min) && (max === null || value <= max);
}

/** Creates a predicate for `condition`. `textOf` returns a value as its cell shows it, and `numberOf` as a number. */
export function compileCondition(
  condition: FilterCondition,
  textOf: (value: unknown) => string,
  numberOf: (value: unknown) => number = Number,
): (value: unknown) => boolean {
  switch (condition.type) {
    case 'text': {
      const wanted = foldText(condition.text);
      return (value) => foldText(textOf(value)).includes(wanted);
    }
    case 'number':
      return (value) => !isBlankValue(value) && within(numberOf(value), condition.min, condition.max);
    case 'date':
      return (value) => {
        const day = String(toFilterValue(value)).slice(0, 10);
        return /^\d{4}-/.test(day) && within(day, condition.min, condition.max);
      };
    case 'values': {
      const listed = new Set(condition.values);
      return (value) => listed.has(toFilterValue(value)) !== Boolean(condition.exclude);
    }
    default:
      throw new TypeError(`Rolltop: ${JSON.stringify(condition)} is no filter. Use type text, number, date or values.`);
  }
}

/** Creates a predicate for a search. Each word must occur in one of an item's `texts`, compared after `foldText`. */
export function compileSearch<Item>(
  search: string,
  texts: readonly ((item: Item) => string)[],
): (item: Item) => boolean {
  const words = foldText(search).split(/\s+/);
  return (item) => words.every((word) => texts.some((textOf) => foldText(textOf(item)).includes(word)));
}

/** Which rows are wanted, whatever their order. */
export interface RowQuery {
  readonly filters: readonly ColumnFilter[];
  /** The search over all columns, or `''`. */
  readonly search: string;
}

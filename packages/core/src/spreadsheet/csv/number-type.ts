import type { NumberConverterOptions } from '../../base/converters/number.js';
import type { Work } from '../../base/scheduling/work.js';
import type { CellType } from '../sheet/cells/cell-type.js';
import * as cellTypes from '../sheet/cells/cell-types.js';
import type { DecimalMark } from '../sheet/cells/text-amounts.js';
import { currencyFormat } from './currency-format.js';
import type { CsvFields } from './fields.js';
import { findRow } from './find-row.js';
import { ACCOUNTING, bitOf, FRACTION, GROUPED, readNumberField, UNIT } from './numbers.js';
import type { ColumnProfile } from './profile.js';

/** The most fraction digits that `Intl.NumberFormat` accepts in every JavaScript engine. */
const MAX_DECIMALS = 20;

function decimalsOf(text: string, mark: DecimalMark): number {
  const start = text.lastIndexOf(mark) + 1;
  let end = start;
  while (start > 0 && text[end]! >= '0' && text[end]! <= '9') end++;
  return end - start;
}

/** Returns the format for the unit that a column's numbers share, or `undefined` if their units differ. */
function* unitFormat(
  fields: CsvFields,
  { kinds, seenBits }: ColumnProfile,
  mark: DecimalMark,
  locale: string,
): Work<NumberConverterOptions | undefined> {
  const fits = (row: number): boolean => (kinds[row]! & bitOf(mark)) > 0;
  const first = yield* findRow(fields, (_, row) => fits(row) && (kinds[row]! & UNIT) > 0);
  if (first < 0) return {};
  const { kind, unit } = readNumberField(String(fields[first]), mark)!;
  const otherRow = yield* findRow(fields, (text, row) => {
    const reading = fits(row) ? readNumberField(text, mark) : undefined;
    // A bare 5 beside amounts is an amount. Beside percentages it could be 5% or 500%.
    return !!reading && (reading.unit ? reading.unit !== unit : kind === 'percent' && reading.value !== 0);
  });
  if (otherRow >= 0) return undefined;
  if (kind === 'percent') return { style: 'percent' };
  const format = currencyFormat(unit, locale);
  return format && { ...format, useGrouping: true, ...(seenBits & ACCOUNTING && { currencySign: 'accounting' }) };
}

/**
 * Returns a cell type that shows a column's numbers as the file spells them, as far as a single format can. The type
 * never rounds.
 */
export function* numberType(
  fields: CsvFields,
  profile: ColumnProfile,
  mark: DecimalMark,
  locale: string,
): Work<CellType | undefined> {
  const { kinds, seenBits, ambiguousRow } = profile;
  const unit = seenBits & UNIT ? yield* unitFormat(fields, profile, mark, locale) : {};
  if (!unit) return undefined;
  const isAmbiguous = ambiguousRow >= 0;
  const useGrouping = (seenBits & GROUPED) > 0 || (isAmbiguous && !String(fields[ambiguousRow]).includes(mark));
  const hasFraction =
    seenBits & FRACTION || (isAmbiguous && (yield* findRow(fields, (text) => text.includes(mark))) >= 0);
  if (!hasFraction && !unit.style) return cellTypes.integer({ format: { useGrouping } });

  let minimumFractionDigits = MAX_DECIMALS;
  yield* findRow(fields, (text, row) => {
    if (kinds[row]! & bitOf(mark)) minimumFractionDigits = Math.min(minimumFractionDigits, decimalsOf(text, mark));
    return minimumFractionDigits === 0;
  });
  const digits = { minimumFractionDigits, ...(unit.style && { maximumFractionDigits: MAX_DECIMALS }) };
  return cellTypes.number({ format: { useGrouping, ...unit, ...digits } });
}

import { readAnyNumber } from '../../../base/converters/read-any-number.js';
import type { CellValue } from '../cells/cell-type.js';
import type { CellInput } from '../cells/convert.js';
import { sharedStyle, formatLike } from '../cells/number-style.js';
import { markOfLocale, readTextAmount, sharedMark } from '../cells/text-amounts.js';
import { readAll, type Series, trend } from './steps.js';

/** A cell that a series starts from. */
export interface SeriesSeed extends CellInput {
  readonly value: CellValue;
  readonly text: string;
}

/** For each decimal mark, a locale that uses it. It replaces the sheet's locale if the texts have the other mark. */
const LOCALE_WITH_MARK = { '.': 'en-US', ',': 'de-DE' };

/** Continues amounts, percentages and decimals that are stored as text. The new texts keep the seeds' decimal mark. */
export function amountSeries(
  seeds: readonly SeriesSeed[],
  sheetLocale: string,
  forceSeries: boolean,
): Series<CellInput> | undefined {
  const texts = seeds.map(({ value }) => String(value));
  const amounts = readAll(seeds, (seed, at) => readTextAmount(texts[at]!, seed.locale));
  if (!amounts || (texts.length === 1 && !forceSeries)) return undefined;
  const mark = sharedMark(amounts);
  // If every seed is ambiguous, like `$1,200`, either decimal mark produces the same digits. If only some seeds are,
  // the step between them is unknown.
  if (!mark && new Set(amounts.map(({ isAmbiguous }) => isAmbiguous)).size > 1) return undefined;
  const isForeign = mark !== undefined && mark !== markOfLocale(sheetLocale);
  const locale = isForeign ? LOCALE_WITH_MARK[mark] : sheetLocale;

  const readings = readAll(texts, (text) => readAnyNumber(text, locale));
  const style = readings && sharedStyle(readings);
  if (!style) return undefined;
  // Without a unit, 1.9 and 1.10 are section numbers, and 007 and +34 600 are codes.
  const hasCodes = readings.some(
    ({ decimals }, at) => decimals !== style.decimals || /^[+0]\d|\d \d|e/i.test(texts[at]!),
  );
  if (!style.unit && (hasCodes || isForeign)) return undefined;
  const series = trend(
    readings.map(({ value }) => value),
    style.kind === 'percent' ? 0.01 : 1,
  );
  const isMarkKnown = mark !== undefined || !amounts[0]!.isAmbiguous;
  return (offset) => ({ value: formatLike(style, series(offset), locale), locale: isMarkKnown ? locale : undefined });
}

import { readAnyNumber } from '../../../base/converters/read-any-number.js';
import { isDate } from '../../../base/dates/is-date.js';
import type { CellInput } from '../cells/convert.js';
import { sharedStyle, writeLike } from '../cells/number-style.js';
import { amountSeries, type Seed } from './amounts.js';
import { momentSeries } from './moments.js';
import { numberedSeries } from './numbered.js';
import { periodSeries } from './periods.js';
import { dateSeries, readAll, type Series, trend } from './steps.js';

/** Longer texts are prose, and are repeated. */
const MAX_LENGTH = 200;

/** Numbers that are held as such. Those shown with a unit go on showing it, and different units make no series. */
function numberSeries(
  values: readonly number[],
  texts: readonly string[],
  locale: string,
): Series<CellInput> | undefined {
  const series = trend(values);
  const readings = readAll(texts, (text) => readAnyNumber(text, locale));
  if (new Set(readings?.map(({ unit }) => unit).filter(Boolean)).size > 1) return undefined;
  const style = readings && sharedStyle(readings);
  return (place) => {
    const value = series(place);
    return style?.unit ? { value, text: writeLike(style, value, locale) } : { value };
  };
}

function textSeries(seeds: readonly Seed[], locale: string, asked: boolean): Series<CellInput> | undefined {
  const texts = seeds.map(({ value }) => String(value));
  if (texts.some((text) => text.length > MAX_LENGTH)) return undefined;
  const series = texts.every(isDate)
    ? dateSeries(texts)
    : (periodSeries(texts, locale) ?? momentSeries(texts, locale) ?? numberedSeries(texts, locale));
  return series ? (place) => ({ value: series(place) }) : amountSeries(seeds, locale, asked);
}

/** How `seeds` go on, or `undefined` if they are to be repeated. As in Excel, a lone number counts up only if `asked`. */
export function seriesOf(seeds: readonly Seed[], locale: string, asked: boolean): Series<CellInput> | undefined {
  const values = seeds.map(({ value }) => value);
  if (values.every((value) => typeof value === 'number')) {
    return values.length > 1 || asked
      ? numberSeries(
          values,
          seeds.map(({ text }) => text),
          locale,
        )
      : undefined;
  }
  return values.every((value) => typeof value === 'string') ? textSeries(seeds, locale, asked) : undefined;
}

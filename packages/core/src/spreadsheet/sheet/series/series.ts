import { readAnyNumber } from '../../../base/converters/read-any-number.js';
import { isDate } from '../../../base/dates/is-date.js';
import type { CellInput } from '../cells/convert.js';
import { sharedStyle, formatLike } from '../cells/number-style.js';
import { amountSeries, type SeriesSeed } from './amounts.js';
import { dateOrTimeSeries } from './dates-and-times.js';
import { numberedSeries } from './numbered.js';
import { periodSeries } from './periods.js';
import { dateSeries, readAll, type Series, trend } from './steps.js';

/** A text longer than this is treated as prose: a fill repeats it and looks for no series. */
const MAX_LENGTH = 200;

/** Continues numeric values. A unit that the seeds show is kept. Seeds with different units form no series. */
function numberSeries(
  values: readonly number[],
  texts: readonly string[],
  locale: string,
): Series<CellInput> | undefined {
  const series = trend(values);
  const readings = readAll(texts, (text) => readAnyNumber(text, locale));
  if (new Set(readings?.map(({ unit }) => unit).filter(Boolean)).size > 1) return undefined;
  const style = readings && sharedStyle(readings);
  return (offset) => {
    const value = series(offset);
    return style?.unit ? { value, text: formatLike(style, value, locale) } : { value };
  };
}

function textSeries(seeds: readonly SeriesSeed[], locale: string, forceSeries: boolean): Series<CellInput> | undefined {
  const texts = seeds.map(({ value }) => String(value));
  if (texts.some((text) => text.length > MAX_LENGTH)) return undefined;
  const series = texts.every(isDate)
    ? dateSeries(texts)
    : (periodSeries(texts, locale) ?? dateOrTimeSeries(texts, locale) ?? numberedSeries(texts, locale));
  return series ? (offset) => ({ value: series(offset) }) : amountSeries(seeds, locale, forceSeries);
}

/** The series that continues `seeds`, or `undefined` to repeat them. As in Excel, a lone number needs `forceSeries`. */
export function seriesOf(
  seeds: readonly SeriesSeed[],
  locale: string,
  forceSeries: boolean,
): Series<CellInput> | undefined {
  const values = seeds.map(({ value }) => value);
  if (values.every((value) => typeof value === 'number')) {
    if (values.length <= 1 && !forceSeries) return undefined;
    const texts = seeds.map(({ text }) => text);
    return numberSeries(values, texts, locale);
  }
  return values.every((value) => typeof value === 'string') ? textSeries(seeds, locale, forceSeries) : undefined;
}

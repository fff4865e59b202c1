import { type NumberReading, readAnyNumber } from '../../converters/read-any-number.js';
import { isDate } from '../../date-picker/is-date.js';
import type { Offer } from '../cells/convert.js';
import { writeLike } from '../cells/number-style.js';
import { momentSeries } from './moments.js';
import { numberedSeries } from './numbered.js';
import { periodSeries } from './periods.js';
import { dateSeries, readAll, type Series, trend } from './steps.js';

/** Longer texts are prose, and are repeated. */
const MAX_LENGTH = 200;

/** The style that numbers share, unless their units differ. It has the decimals of the one with the fewest. */
function sharedStyle(readings: readonly NumberReading[]): NumberReading | undefined {
  const first = readings[0]!;
  if (readings.some(({ unit, isExact }) => unit !== first.unit || !isExact)) return undefined;
  return {
    ...first,
    sign: readings.find(({ sign }) => sign !== 'none' && sign !== 'minus')?.sign ?? 'none',
    group: readings.find(({ group }) => group)?.group ?? '',
    decimals: readings.reduce((fewest, { decimals }) => Math.min(fewest, decimals), Infinity),
  };
}

/** Numbers that are held as such. Those shown with a unit go on showing it, and different units make no series. */
function numberSeries(values: readonly number[], texts: readonly string[], locale: string): Series<Offer> | undefined {
  const series = trend(values);
  const readings = readAll(texts, (text) => readAnyNumber(text, locale));
  if (new Set(readings?.map(({ unit }) => unit).filter(Boolean)).size > 1) return undefined;
  const style = readings && sharedStyle(readings);
  return (place) => {
    const value = series(place);
    return style?.unit ? { value, text: writeLike(style, value, locale) } : { value };
  };
}

/** Amounts, percentages and decimals that are held as text. */
function amountSeries(texts: readonly string[], locale: string, asked: boolean): Series<string> | undefined {
  const readings = readAll(texts, (text) => readAnyNumber(text, locale));
  const style = readings && sharedStyle(readings);
  if (!style || (texts.length === 1 && !asked)) return undefined;
  // With no unit, 1.9 and 1.10 are sections, and 007 and +34 600 are codes.
  const isCode = (reading: NumberReading, at: number): boolean =>
    reading.decimals !== style.decimals || /^[+0]\d|\d \d|e/i.test(texts[at]!);
  if (!style.unit && readings.some(isCode)) return undefined;
  const series = trend(
    readings.map(({ value }) => value),
    style.kind === 'percent' ? 0.01 : 1,
  );
  return (place) => writeLike(style, series(place), locale);
}

function textSeries(texts: readonly string[], locale: string, asked: boolean): Series<string> | undefined {
  if (texts.some((text) => text.length > MAX_LENGTH)) return undefined;
  if (texts.every(isDate)) return dateSeries(texts);
  return (
    periodSeries(texts, locale) ??
    momentSeries(texts, locale) ??
    numberedSeries(texts, locale) ??
    amountSeries(texts, locale, asked)
  );
}

/** How `seeds` go on, or `undefined` if they are to be repeated. As in Excel, a lone number counts up only if `asked`. */
export function seriesOf(seeds: readonly Required<Offer>[], locale: string, asked: boolean): Series<Offer> | undefined {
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
  const series = values.every((value) => typeof value === 'string') ? textSeries(values, locale, asked) : undefined;
  return series && ((place) => ({ value: series(place) }));
}

import type { NumberReading } from '../../../base/converters/read-any-number.js';
import { CHUNK_SIZE, inChunks, type Work } from '../../../base/scheduling/work.js';
import { isAmbiguousNumber, notationOf, parseNumberTexts, PLAIN_DECIMAL } from '../../sorting/number-texts.js';
import { createAdder } from './adder.js';

/** The minimum number of decimals in a mean. */
const MEAN_DECIMALS = 2;

/** Writes `units / 10 ** decimals` as a plain decimal. */
function writeDecimal(units: bigint, decimals: number): string {
  const digits = String(units < 0n ? -units : units).padStart(decimals + 1, '0');
  const point = digits.length - decimals;
  return `${units < 0n ? '-' : ''}${digits.slice(0, point)}${decimals > 0 ? '.' : ''}${digits.slice(point)}`;
}

/** Adds plain decimals exactly, with bigints, because servers send as text the numbers that a double cannot hold. */
function* sumPlain(values: readonly unknown[], isMean: boolean): Work<string | null> {
  let units = 0n;
  let decimals = 0;
  let count = 0n;
  function widen(to: number): void {
    if (to <= decimals) return;
    units *= 10n ** BigInt(to - decimals);
    decimals = to;
  }
  yield* inChunks(values.length, CHUNK_SIZE, (from, to) => {
    for (const value of values.slice(from, to)) {
      if (!PLAIN_DECIMAL.test(String(value))) continue;
      const [whole, fraction = ''] = String(value).split('.');
      widen(fraction.length);
      units += BigInt(whole + fraction.padEnd(decimals, '0'));
      count++;
    }
  });
  if (count < values.length) return null;
  if (!isMean) return writeDecimal(units, decimals);
  widen(MEAN_DECIMALS);
  return writeDecimal((2n * units + (units < 0n ? -count : count)) / (2n * count), decimals);
}

/** Writes `value` with the prefix, suffix and scale of the text that `like` was read from. */
function writeLike(value: number, like: NumberReading, decimals: number, locale: string): string {
  const digits = Math.min(decimals, 20);
  const size = Math.abs(like.kind === 'percent' ? value * 100 : value);
  const options = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  return `${value < 0 ? '-' : ''}${like.prefix}${size.toLocaleString(locale, options)}${like.suffix}`;
}

/**
 * Returns the sum or mean of numbers stored as text, in the same notation, so that the column's `format` accepts it. If
 * the column also has real `numbers`, the result is a number. The result is `null` if it could mislead: when a text
 * with a digit is not a number or is ambiguous, or when the units differ.
 */
export function* sumTexts(
  texts: readonly string[],
  numbers: ReturnType<typeof createAdder> | undefined,
  isMean: boolean,
  locale: string,
): Work<string | number | null> {
  const notation = yield* notationOf(texts, locale);
  if (!notation || notation === 'ambiguous') return null;
  if (notation === 'plain' && !numbers) return yield* sumPlain(texts, isMean);
  if (notation === 'plain' && texts.every((text) => isAmbiguousNumber(text, locale))) return null;

  const units = new Map<string, NumberReading>();
  let decimals = isMean ? MEAN_DECIMALS : 0;
  let isExact = true;
  const values = yield* parseNumberTexts(texts, notation, locale, (reading) => {
    // A bare zero is the same in any unit.
    if (reading.unit || reading.value !== 0) units.set(reading.unit, reading);
    decimals = Math.max(decimals, reading.decimals);
    isExact &&= reading.isExact;
  });
  const [like] = units.values();
  if (values.includes(NaN) || units.size > 1 || !isExact || (numbers && like?.unit)) return null;
  const adder = numbers ?? createAdder();
  yield* inChunks(values.length, CHUNK_SIZE, (from, to) => {
    for (const value of values.subarray(from, to)) adder.add(value);
  });
  const result = isMean ? adder.mean()! : adder.sum();
  if (numbers) return result;
  return like ? writeLike(result, like, decimals, locale) : String(result);
}

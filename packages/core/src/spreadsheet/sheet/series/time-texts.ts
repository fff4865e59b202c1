import { perLocale } from '@rolltop/validation/internal';
import {
  digitsLike,
  type SeriesField,
  templateOf,
  hasLeadingZero,
  type SeriesNumberField,
  numberFieldsIn,
  type FieldReplacement,
  replaceFields,
} from './fields.js';
import { readAll } from './steps.js';

export const SECONDS_PER_HOUR = 3600;
export const SECONDS_PER_DAY = 24 * SECONDS_PER_HOUR;

/**
 * Texts that end in a time. `leads` has the text before each time, `seconds` has each time in seconds, and `write`
 * writes another time in the same format.
 */
export interface TimeTexts {
  readonly leads: readonly string[];
  readonly seconds: readonly number[];
  readonly write: (seconds: number) => string;
}

interface TimeText {
  readonly lead: string;
  readonly text: string;
  /** The hours, and any minutes and seconds. */
  readonly numbers: readonly SeriesNumberField[];
  /** The AM or PM marker. `names` has the words for both halves of the day. */
  readonly half: (SeriesField & { readonly names: readonly string[] }) | undefined;
  readonly seconds: number;
}

const ENGLISH_HALVES = [
  ['a.m.', 'p.m.'],
  ['am', 'pm'],
];

const normalize = (text: string): string => text.toLowerCase().replace(/\s/g, ' ');

/** The pairs of words for before and after noon, and a pattern for a time at the end of a text. */
const notationOf = /* @__PURE__ */ perLocale((locale) => {
  const formatter = new Intl.DateTimeFormat(locale, { hour: 'numeric', hour12: true, timeZone: 'UTC' });
  const own = [9, 21].map(
    (hour) =>
      formatter.formatToParts(hour * SECONDS_PER_HOUR * 1000).find(({ type }) => type === 'dayPeriod')?.value ?? '',
  );
  const halves = [own.map(normalize), ...ENGLISH_HALVES].filter((names) => names.every(Boolean));
  const half = halves.flat().join('|').replaceAll('.', '\\.');
  const clock = '\\p{Nd}{1,3}(?::\\p{Nd}{2}){1,2}';
  const zone = '(?:\\.\\d+)?(?: ?(?:z|utc|gmt|uhr|h)|(?<=t[\\d:.]+)[+-]\\d\\d:\\d\\d)?';
  const forms = [
    `(?<before>${half}) ?${clock}`,
    `(?:${clock}|\\p{Nd}{1,2}) ?(?<after>${half})`,
    `${clock}${zone}`,
    '\\d\\d? ?h ?\\d\\d',
  ];
  return { halves, pattern: new RegExp(`(?<![\\p{Nd}:])(?:${forms.join('|')})$`, 'u') };
});

function readTime(given: string, locale: string): TimeText | undefined {
  const { halves, pattern } = notationOf(locale);
  const found = pattern.exec(normalize(given));
  if (!found) return undefined;
  const text = given.slice(found.index);
  const numbers = numberFieldsIn(/^[^\p{Nd}]*[\p{Nd}:]+(?: ?h ?\d\d)?/iu.exec(text)![0]);
  const [hours = 0, minutes = 0, seconds = 0] = numbers.map(({ value }) => value);
  const word = found.groups?.before ?? found.groups?.after;
  const names = word === undefined ? undefined : halves.find((pair) => pair.includes(word));
  if (minutes > 59 || seconds > 59 || (names && hours > 12)) return undefined;
  const start = found.groups?.before ? 0 : text.length - (word?.length ?? 0);
  const half = names && { start, text: text.slice(start, start + word!.length), names };
  const hourOfDay = names ? (hours % 12) + 12 * names.indexOf(word!) : hours;
  return {
    lead: given.slice(0, found.index),
    text,
    numbers,
    half,
    seconds: hourOfDay * SECONDS_PER_HOUR + minutes * 60 + seconds,
  };
}

/** Reads texts that all end in a time of day or a duration, in the same format. */
export function readTimeTexts(texts: readonly string[], locale: string): TimeTexts | undefined {
  const times = readAll(texts, (text) => readTime(text, locale));
  if (!times) return undefined;
  // The time with the most parts is the template, because the format of "9:30 AM" can also show "9 AM".
  const { text, numbers, half } = times.reduce((a, b) => (b.numbers.length > a.numbers.length ? b : a));
  const templates = new Set(
    times.map((time) => templateOf(time.text, [...time.numbers, time.half]).replace(/:#|\s/g, '')),
  );
  if (templates.size > 1) return undefined;
  const hours = times.map((time) => time.numbers[0]!);
  const isPadded = hours.some(hasLeadingZero) || (!half && hours.every((hour) => hour.text.length === 2));

  function write(seconds: number): string {
    const hour = Math.floor(seconds / SECONDS_PER_HOUR);
    const parts = [half ? hour % 12 || 12 : hour, Math.floor(seconds / 60) % 60, seconds % 60];
    const replacements = numbers.map((field, at): FieldReplacement => [
      field,
      digitsLike(field, parts[at]!, at > 0 || isPadded ? 2 : 0),
    ]);
    if (half) {
      const name = half.names[hour < 12 ? 0 : 1]!;
      replacements.push([half, half.text === half.text.toLowerCase() ? name : name.toUpperCase()]);
    }
    return replaceFields(text, replacements);
  }
  return { leads: times.map(({ lead }) => lead), seconds: times.map(({ seconds }) => seconds), write };
}

import { perLocale } from '@rolltop/validation/internal';
import { readMonth } from '../../../base/converters/date-words.js';
import type { SeriesField } from './fields.js';
import { MS_PER_DAY } from './steps.js';

export type NameKind = 'month' | 'weekday';

/** The name of a month or a weekday. `index` counts from 0 for January or for Sunday. */
export interface NameField extends SeriesField {
  readonly index: number;
  /** The lists of names that contain this name. "May" is in both the long and the short list. */
  readonly lists: readonly (readonly string[])[];
}

const FIRST_SUNDAY = 3 * MS_PER_DAY;

function listsIn(locale: string, kind: NameKind): string[][] {
  const times = Array.from({ length: kind === 'month' ? 12 : 7 }, (_, at) =>
    kind === 'month' ? at * 31 * MS_PER_DAY : FIRST_SUNDAY + at * MS_PER_DAY,
  );
  // A name may be spelled one way alone and another way in a date.
  const styles = [{}, { day: 'numeric', month: 'long', year: 'numeric' } as const].flatMap((rest) =>
    (['short', 'long'] as const).map((style) => ({ ...rest, [kind]: style })),
  );
  return styles.map((style) => {
    const formatter = new Intl.DateTimeFormat(locale, { ...style, calendar: 'gregory', timeZone: 'UTC' });
    const isAlone = !('day' in style);
    return times.map((time) =>
      isAlone ? formatter.format(time) : (formatter.formatToParts(time).find(({ type }) => type === kind)?.value ?? ''),
    );
  });
}

/** The month and weekday names of a locale and of English. Abbreviations come with and without their final point. */
const namesOf = /* @__PURE__ */ perLocale((locale) => {
  function lists(kind: NameKind): string[][] {
    const given = [locale, 'en'].flatMap((each) => listsIn(each, kind));
    const worded = given.filter((names) => names.every((name) => /\p{L}/u.test(name)));
    return worded.flatMap((names) => [names, names.map((name) => name.replace(/\.$/, ''))]);
  }
  return { month: lists('month'), weekday: lists('weekday') };
});

/**
 * Matches a letter that continues a word. Only letters with a case count, so that a name can still be found in scripts
 * such as Japanese, which have neither capitals nor spaces between words.
 */
const CONTINUES_WORD = /[\p{Lu}\p{Ll}]/u;

function startOfName(text: string, name: string): number {
  const start = text.indexOf(name);
  const before = text.charAt(start - 1);
  const isInNumber = /^\d/.test(name) && /\d/.test(before);
  const isInWord = CONTINUES_WORD.test(before + text.charAt(start + name.length));
  return start < 0 || isInNumber || isInWord ? -1 : start;
}

/** Finds a month abbreviation that the locale does not write, such as "Sept". The series then uses the usual ones. */
function findOtherMonth(text: string, locale: string): NameField | undefined {
  for (const { 0: word, index: start } of text.matchAll(/[\p{L}\p{M}]+/gu)) {
    const month = readMonth(word, locale);
    const lists = namesOf(locale).month.slice(1, 2);
    if (month) return { start, text: word, index: month - 1, lists };
  }
  return undefined;
}

/** Finds the longest month or weekday name in `text`, in any letter case. `index` limits it to one month or weekday. */
export function findName(text: string, kind: NameKind, locale: string, index?: number): NameField | undefined {
  const lower = text.toLocaleLowerCase(locale);
  if (lower.length !== text.length) return undefined;
  let best: (NameField & { lists: (readonly string[])[] }) | undefined;
  for (const names of namesOf(locale)[kind]) {
    for (const [at, name] of names.entries()) {
      const start = at === (index ?? at) ? startOfName(lower, name.toLocaleLowerCase(locale)) : -1;
      if (start < 0 || name.length < (best?.text.length ?? 0)) continue;
      if (name.length !== best?.text.length) {
        best = { start, text: text.slice(start, start + name.length), index: at, lists: [] };
      }
      if (best.index === at) best.lists.push(names);
    }
  }
  return best ?? (kind === 'month' ? findOtherMonth(text, locale) : undefined);
}

/**
 * Creates a function that writes names from the list that all `fields` share, in the letter case of the first field.
 */
export function nameWriter(fields: readonly NameField[], locale: string): (index: number) => string {
  const { text, lists } = fields[0]!;
  const shared = lists.find((names) => fields.every((field) => field.lists.includes(names)));
  const lower = (name: string): string => name.toLocaleLowerCase(locale);
  const upper = (name: string): string => name.toLocaleUpperCase(locale);
  const names = (shared ?? lists[0]!).map((name) => {
    if (text === lower(text)) return lower(name);
    return text === upper(text) ? upper(name) : upper(name[0]!) + name.slice(1);
  });
  return (index) => names[index]!;
}

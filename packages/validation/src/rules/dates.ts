import type { Clock } from '../validators/run.js';
import type { Validator } from '../validators/validator.js';
import {
  dateReader,
  type Day,
  ISO_FORMAT,
  localDay,
  ONE_YEAR,
  type Period,
  readIsoDate,
  writeDay,
  yearOf,
} from './calendar.js';
import { expectArgument, expectCount, type Fault, rule, type RuleOptions } from './rule.js';

export interface ClockRuleOptions extends RuleOptions {
  /** This rule's clock. One given to `validate` comes first. @defaultValue the system's */
  readonly now?: Clock;
}

export interface DateRuleOptions extends ClockRuleOptions {
  /** How the value is written, with `dd`, `MM`, `yy` and `yyyy`. @defaultValue 'yyyy-MM-dd' */
  readonly format?: string;
}

function dayOf(moment: Date | string, name: string): Day {
  const day = moment instanceof Date ? localDay(moment) : readIsoDate(moment, 0)?.first;
  expectArgument(day !== undefined && !Number.isNaN(day), name, `a Date or a "YYYY-MM-DD" text, not "${moment}"`);
  return day;
}

interface DateTest {
  readonly fault: Fault;
  readonly passes: (period: Period, today: Day) => boolean;
  /** How far ahead of this year a two-digit year may lie. */
  readonly yearsAhead?: number;
}

function dateRule(format: string, { fault, passes, yearsAhead = 20 }: DateTest, options?: ClockRuleOptions): Validator {
  const readText = dateReader(format, fault.code);
  expectArgument(fault.code === 'date' || format.includes('yy'), fault.code, `a format with a year, not "${format}"`);
  return rule((value, { surroundings }) => {
    const today = dayOf((surroundings.now ?? options?.now)?.() ?? new Date(), 'now');
    const read = surroundings.isoDates ? readIsoDate : readText;
    const day = value instanceof Date ? localDay(value) : NaN;
    const period = typeof value === 'string' ? read(value, yearOf(today) + yearsAhead) : { first: day, last: day };
    if (!period || Number.isNaN(period.first)) return { code: 'date', params: { format } };
    return passes(period, today) ? undefined : fault;
  }, options);
}

/** A real calendar date written in `format`, which is made of `dd`, `MM`, `yy` and `yyyy`. */
export function date(format: string = ISO_FORMAT, options?: ClockRuleOptions): Validator {
  return dateRule(format, { fault: { code: 'date' }, passes: () => true }, options);
}

/** A date that has not gone by. With a format such as `MM/yy`, it lasts to the end of its month. */
export function expirationDate(format: string, options?: ClockRuleOptions): Validator {
  const fault = { code: 'expirationDate' };
  return dateRule(format, { fault, passes: ({ last }, today) => last >= today, yearsAhead: 50 }, options);
}

/** A birth date at least `years` ago. Someone born on 29 February comes of age on 1 March. */
export function minAge(format: string, years: number, options?: ClockRuleOptions): Validator {
  expectCount(years, 'minAge');
  const fault = { code: 'minAge', params: { years, count: years } };
  const passes = ({ last }: Period, today: Day): boolean => last + years * ONE_YEAR <= today;
  return dateRule(format, { fault, passes, yearsAhead: 0 }, options);
}

/** A date before today. */
export function past({ format = ISO_FORMAT, ...options }: DateRuleOptions = {}): Validator {
  return dateRule(format, { fault: { code: 'past' }, passes: ({ last }, today) => last < today }, options);
}

/** A date after today. */
export function future({ format = ISO_FORMAT, ...options }: DateRuleOptions = {}): Validator {
  return dateRule(format, { fault: { code: 'future' }, passes: ({ first }, today) => first > today }, options);
}

/** A date before `limit`, which is a `Date` or `'YYYY-MM-DD'`. */
export function before(limit: Date | string, { format = ISO_FORMAT, ...options }: DateRuleOptions = {}): Validator {
  const day = dayOf(limit, 'before');
  const fault = { code: 'before', params: { limit: writeDay(day, format) } };
  return dateRule(format, { fault, passes: ({ last }) => last < day }, options);
}

/** A date after `limit`, which is a `Date` or `'YYYY-MM-DD'`. */
export function after(limit: Date | string, { format = ISO_FORMAT, ...options }: DateRuleOptions = {}): Validator {
  const day = dayOf(limit, 'after');
  const fault = { code: 'after', params: { limit: writeDay(day, format) } };
  return dateRule(format, { fault, passes: ({ first }) => first > day }, options);
}

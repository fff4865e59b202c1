import type { Clock } from '../validators/rule-context.js';
import type { Validator } from '../validators/validator.js';
import {
  type DatePeriod,
  dateReader,
  type DateReader,
  isBefore,
  ISO_FORMAT,
  ONE_YEAR,
  periodAt,
  readIso,
  readIsoDate,
  writeDay,
  yearOf,
} from './calendar.js';
import { tokensOf } from './date-format.js';
import { expectArgument, expectCount, rule, type RuleFault, type RuleOptions } from './rule.js';

export interface ClockRuleOptions extends RuleOptions {
  /** This rule's clock. A clock passed to `validate` overrides it. @defaultValue the system's */
  readonly now?: Clock;
}

export interface DateRuleOptions extends ClockRuleOptions {
  /** How the value is written, such as `d MMM yyyy HH:mm`. @defaultValue an ISO date or timestamp */
  readonly format?: string;
}

function periodOf(moment: Date | string, name: string): DatePeriod {
  const period = moment instanceof Date ? periodAt(moment) : readIso(String(moment));
  expectArgument(period !== undefined, name, `a Date, a "YYYY-MM-DD" text or an ISO timestamp, not "${moment}"`);
  return period;
}

interface DateTest {
  readonly fault: RuleFault;
  /** Reported instead of `fault` if the value has a time of day. */
  readonly momentFault?: RuleFault;
  readonly passes: (period: DatePeriod, now: DatePeriod) => boolean;
  /** How far ahead of this year a two-digit year may lie. */
  readonly yearsAhead?: number;
  /** Whether the time of day of a `Date` value counts. By default only its day does, which suits date pickers. */
  readonly exact?: boolean;
}

function readValue(value: unknown, read: DateReader, latestYear: number, exact = false): DatePeriod | undefined {
  if (typeof value === 'string') return read(value, latestYear);
  const period = value instanceof Date ? periodAt(value) : undefined;
  return period && !exact ? { ...period, moment: undefined } : period;
}

/** Builds a date rule. With no `format`, the rule accepts an ISO date or timestamp. */
function dateRule(format: string | undefined, test: DateTest, options?: ClockRuleOptions): Validator {
  const { fault, momentFault, passes, yearsAhead = 20, exact } = test;
  const shown = format ?? ISO_FORMAT;
  const readText = format === undefined ? readIso : dateReader(format, fault.code);
  expectArgument(fault.code === 'date' || shown.includes('yy'), fault.code, `a format with a year, not "${format}"`);
  const hasDate = tokensOf(shown).some((token) => /^[yMd]/.test(token));
  return rule((value, { environment }) => {
    const now = periodOf((environment.now ?? options?.now)?.() ?? new Date(), 'now');
    const period = readValue(
      value,
      environment.isoDates ? readIsoDate : readText,
      yearOf(now.first) + yearsAhead,
      exact,
    );
    if (!period) return { code: 'date', params: { format: shown }, variant: hasDate ? undefined : 'time' };
    if (passes(period, now)) return undefined;
    const comparedMoments = period.moment !== undefined && now.moment !== undefined;
    return comparedMoments && momentFault ? momentFault : fault;
  }, options);
}

function limitRule(code: 'before' | 'after', limit: Date | string, { format, ...options }: DateRuleOptions): Validator {
  const bound = periodOf(limit, code);
  const exact = typeof limit === 'string' && bound.moment !== undefined;
  const fault = { code, params: { limit: exact ? limit : writeDay(bound.first, format ?? ISO_FORMAT) } };
  const passes = (period: DatePeriod): boolean =>
    code === 'before' ? isBefore(period, bound) : isBefore(bound, period);
  return dateRule(format, { fault, passes, exact }, options);
}

/** A real date or time written in `format`, such as `dd/MM/yyyy`, `d MMM` or `HH:mm`. */
export function date(format: string = ISO_FORMAT, options?: ClockRuleOptions): Validator {
  return dateRule(format, { fault: { code: 'date' }, passes: () => true }, options);
}

/** A date that has not gone by. With a format such as `MM/yy`, it lasts to the end of its month. */
export function expirationDate(format: string, options?: ClockRuleOptions): Validator {
  const fault = { code: 'expirationDate' };
  return dateRule(format, { fault, passes: ({ last }, now) => last >= now.first, yearsAhead: 50 }, options);
}

/** A birth date at least `years` ago. Someone born on 29 February comes of age on 1 March. */
export function minAge(format: string, years: number, options?: ClockRuleOptions): Validator {
  expectCount(years, 'minAge');
  const fault = { code: 'minAge', params: { years, count: years } };
  const passes = ({ last }: DatePeriod, now: DatePeriod): boolean => last + years * ONE_YEAR <= now.first;
  return dateRule(format, { fault, passes, yearsAhead: 0 }, options);
}

/** A date before today, or a timestamp before now. */
export function past({ format, ...options }: DateRuleOptions = {}): Validator {
  const fault = { code: 'past' };
  return dateRule(format, { fault, momentFault: { ...fault, variant: 'moment' }, passes: isBefore }, options);
}

/** A date after today, or a timestamp after now. */
export function future({ format, ...options }: DateRuleOptions = {}): Validator {
  const fault = { code: 'future' };
  const passes = (period: DatePeriod, now: DatePeriod): boolean => isBefore(now, period);
  return dateRule(format, { fault, momentFault: { ...fault, variant: 'moment' }, passes }, options);
}

/** A date or a timestamp before `limit`, which is a `Date`, `'YYYY-MM-DD'` or an ISO timestamp. */
export function before(limit: Date | string, options: DateRuleOptions = {}): Validator {
  return limitRule('before', limit, options);
}

/** A date or a timestamp after `limit`, which is a `Date`, `'YYYY-MM-DD'` or an ISO timestamp. */
export function after(limit: Date | string, options: DateRuleOptions = {}): Validator {
  return limitRule('after', limit, options);
}

import { addToDate, dateFormatter } from '@rolltop/core/internal/base';
import type { ButtonHTMLAttributes, SelectHTMLAttributes } from 'react';
import type { datePickerMessages } from './messages.js';

/** The month or year `<select>` of a calendar. */
export interface CalendarSelect {
  selectProps: SelectHTMLAttributes<HTMLSelectElement>;
  /** Props for each `<option>`. */
  options: readonly { value: number; children: string; disabled?: boolean }[];
}

/** The buttons and selects that change which month a calendar shows. */
export interface MonthControls {
  previousProps: ButtonHTMLAttributes<HTMLElement>;
  nextProps: ButtonHTMLAttributes<HTMLElement>;
  monthSelect: CalendarSelect;
  yearSelect: CalendarSelect;
}

interface MonthContext {
  cursor: string;
  min: string;
  max: string;
  locale: string;
  translate: (key: keyof typeof datePickerMessages.en) => string;
  moveTo: (date: string) => void;
}

/** How many years the list offers on each side of the shown year. Choosing another year recentres the list. */
const YEARS_EACH_SIDE = 100;
const LABEL_KEYS = {
  previous: 'datePicker.previous',
  next: 'datePicker.next',
  month: 'datePicker.month',
  year: 'datePicker.year',
} as const;

export const monthOf = (date: string): string => date.slice(0, 7);
const yearOf = (date: string): number => Number(date.slice(0, 4));
const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** Builds the props of the buttons and selects that change the month. */
export function monthControls({ cursor, min, max, locale, translate, moveTo }: MonthContext): MonthControls {
  const year = yearOf(cursor);
  const month = Number(cursor.slice(5, 7));
  const nameMonth = dateFormatter(locale, { month: 'long' });
  const digits = new Intl.NumberFormat(locale, { useGrouping: false });

  function buttonProps(name: 'previous' | 'next', months: number, limit: string): ButtonHTMLAttributes<HTMLElement> {
    const atLimit = monthOf(cursor) === monthOf(limit);
    return {
      type: 'button',
      'aria-label': translate(LABEL_KEYS[name]),
      // Not `disabled`, which would drop focus on reaching the limit.
      'aria-disabled': atLimit || undefined,
      onClick() {
        if (!atLimit) moveTo(addToDate(cursor, { months }));
      },
    };
  }

  function selectProps(unit: 'month' | 'year', value: number): CalendarSelect['selectProps'] {
    return {
      value,
      // Detached from any form around the picker, which Enter here would otherwise submit.
      form: '',
      'aria-label': translate(LABEL_KEYS[unit]),
      onChange: (event) => moveTo(addToDate(cursor, { [`${unit}s`]: Number(event.currentTarget.value) - value })),
    };
  }

  const months = range(1, 12).map((value) => {
    const date = addToDate(cursor, { months: value - month });
    return { value, children: nameMonth(date), disabled: monthOf(date) < monthOf(min) || monthOf(date) > monthOf(max) };
  });
  const years = range(Math.max(yearOf(min), year - YEARS_EACH_SIDE), Math.min(yearOf(max), year + YEARS_EACH_SIDE));
  return {
    previousProps: buttonProps('previous', -1, min),
    nextProps: buttonProps('next', 1, max),
    monthSelect: { selectProps: selectProps('month', month), options: months },
    yearSelect: {
      selectProps: selectProps('year', year),
      options: years.map((value) => ({ value, children: digits.format(value) })),
    },
  };
}

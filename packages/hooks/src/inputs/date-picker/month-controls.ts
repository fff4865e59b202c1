import { addToDate, dateFormatter } from '@rolltop/core/internal/base';
import type { ButtonHTMLAttributes, SelectHTMLAttributes } from 'react';
import type { datePickerMessages } from './messages.js';

interface CalendarSelect {
  selectProps: SelectHTMLAttributes<HTMLSelectElement>;
  /** Props for each `<option>`. */
  options: readonly { value: number; children: string; disabled?: boolean }[];
}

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

/** How far the list of years reaches either way. Choosing the last one brings as many more. */
const YEAR_REACH = 100;

export const monthOf = (date: string): string => date.slice(0, 7);
const yearOf = (date: string): number => Number(date.slice(0, 4));
const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** The buttons and lists that change which month shows. */
export function monthControls({ cursor, min, max, locale, translate, moveTo }: MonthContext): MonthControls {
  const year = yearOf(cursor);
  const month = Number(cursor.slice(5, 7));
  const nameMonth = dateFormatter(locale, { month: 'long' });
  const digits = new Intl.NumberFormat(locale, { useGrouping: false });

  function buttonProps(name: 'previous' | 'next', months: number, limit: string): ButtonHTMLAttributes<HTMLElement> {
    const atLimit = monthOf(cursor) === monthOf(limit);
    return {
      type: 'button',
      'aria-label': translate(`datePicker.${name}`),
      // Not `disabled`, which would drop focus on reaching the limit.
      'aria-disabled': atLimit || undefined,
      onClick: () => atLimit || moveTo(addToDate(cursor, { months })),
    };
  }

  function selectProps(unit: 'month' | 'year', value: number): CalendarSelect['selectProps'] {
    return {
      value,
      // No part of a form around the picker, which Enter here would submit.
      form: '',
      'aria-label': translate(`datePicker.${unit}`),
      onChange: (event) => moveTo(addToDate(cursor, { [`${unit}s`]: Number(event.currentTarget.value) - value })),
    };
  }

  const months = range(1, 12).map((value) => {
    const date = addToDate(cursor, { months: value - month });
    return { value, children: nameMonth(date), disabled: monthOf(date) < monthOf(min) || monthOf(date) > monthOf(max) };
  });
  const years = range(Math.max(yearOf(min), year - YEAR_REACH), Math.min(yearOf(max), year + YEAR_REACH));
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

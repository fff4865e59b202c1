'use client';

import {
  clampDate,
  currentDate,
  dateFormatter,
  dayOfWeekIndex,
  type Weekday,
  weeksAround,
} from '@rolltop/core/internal/base';
import {
  type ButtonHTMLAttributes,
  type HTMLAttributes,
  type KeyboardEvent,
  type Ref,
  useCallback,
  useRef,
  useState,
} from 'react';
import { moveFocus } from '../../base/focus/move-focus.js';
import { logicalKey } from '../../base/keyboard/keys.js';
import { useSettings } from '../../base/messages/settings.js';
import { useMessages } from '../../base/messages/use-messages.js';
import { dateByKey } from './date-by-key.js';
import { datePickerMessages } from './messages.js';
import { type MonthControls, monthControls, monthOf } from './month-controls.js';

interface CalendarOptions {
  open: boolean;
  value: string | null;
  min: string;
  max: string;
  firstDayOfWeek: Weekday | undefined;
  isAllowed: (date: string) => boolean;
  onPick: (date: string) => void;
}

/** One day in a date picker's calendar. */
export interface DatePickerDay {
  date: string;
  /** The day of the month, in the locale's digits. */
  text: string;
  /** Whether the day belongs to the previous or next month. */
  outside: boolean;
  /** For a `<td>`. */
  cellProps: HTMLAttributes<HTMLElement> & { ref?: Ref<HTMLTableCellElement> };
}

/** The month that an open date picker shows. */
export interface DatePickerCalendar extends MonthControls {
  /** The month and year. Show it, or at least announce it, in a live region. */
  title: string;
  weekdays: readonly { short: string; long: string }[];
  /** Six rows of seven. A day before the year 1 or after 9999 is `null`. */
  weeks: readonly (readonly (DatePickerDay | null)[])[];
  /** For a `<table>`. */
  gridProps: HTMLAttributes<HTMLElement>;
  /** For the `<button>` that picks today, with its text. */
  todayProps: ButtonHTMLAttributes<HTMLElement>;
}

/** The days of the week in order. Where a language's short names would not fit a column, they are single letters. */
function weekdaysOf(locale: string, firstDay: Weekday | undefined): DatePickerCalendar['weekdays'] {
  const week = weeksAround('2000-01-01', locale, firstDay)[0]!.filter((date) => date !== null);
  const names = (weekday: 'narrow' | 'short' | 'long'): string[] => week.map(dateFormatter(locale, { weekday }));
  const short = names('short').every((name) => name.length <= 4) ? names('short') : names('narrow');
  return names('long').map((long, index) => ({ long, short: short[index]! }));
}

/** The calendar of a date picker, or `null` while closed. Its cursor starts at the value each time the picker opens. */
export function useCalendar(options: CalendarOptions): DatePickerCalendar | null {
  const { open, value, min, max, firstDayOfWeek, isAllowed, onPick } = options;
  const { locale } = useSettings();
  const translate = useMessages(datePickerMessages);
  const [movedCursor, setMovedCursor] = useState<string | null>(null);
  const focusFollows = useRef(false);
  const cursorRef = useCallback((cell: HTMLElement | null) => {
    if (!cell || !focusFollows.current) return;
    focusFollows.current = false;
    moveFocus(cell);
  }, []);
  if (!open && movedCursor) setMovedCursor(null);
  if (!open) return null;

  const today = currentDate();
  const cursor = clampDate(movedCursor ?? value ?? today, min, max);
  const digits = new Intl.NumberFormat(locale);
  const writeDate = dateFormatter(locale, { dateStyle: 'full' });
  const title = dateFormatter(locale, { month: 'long', year: 'numeric' })(cursor);

  function pick(date: string): void {
    if (isAllowed(date)) onPick(date);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const next = dateByKey(cursor, dayOfWeekIndex(cursor, locale, firstDayOfWeek), logicalKey(event), event.shiftKey);
    if (!next && event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    event.stopPropagation();
    if (!next) {
      if (!event.repeat) pick(cursor);
      return;
    }
    focusFollows.current = clampDate(next, min, max) !== cursor;
    setMovedCursor(next);
  }

  function dayOf(date: string): DatePickerDay {
    const outside = monthOf(date) !== monthOf(cursor);
    return {
      date,
      outside,
      text: digits.format(Number(date.slice(8))),
      cellProps: {
        ref: date === cursor ? cursorRef : undefined,
        role: 'gridcell',
        tabIndex: date === cursor ? 0 : -1,
        'aria-label': writeDate(date),
        'aria-selected': date === value,
        'aria-current': date === today ? 'date' : undefined,
        'aria-disabled': !isAllowed(date) || undefined,
        // Focus stays on the cursor, or the keys would act on a different day from the one that looks focused.
        onMouseDown: (event) => event.preventDefault(),
        onClick: () => pick(date),
      },
    };
  }

  return {
    ...monthControls({ cursor, min, max, locale, translate, moveTo: setMovedCursor }),
    title,
    weekdays: weekdaysOf(locale, firstDayOfWeek),
    weeks: weeksAround(cursor, locale, firstDayOfWeek).map((days) => days.map((date) => (date ? dayOf(date) : null))),
    gridProps: { role: 'grid', 'aria-label': title, onKeyDown },
    todayProps: {
      type: 'button',
      disabled: !isAllowed(today),
      children: translate('datePicker.today'),
      onClick: () => pick(today),
    },
  };
}

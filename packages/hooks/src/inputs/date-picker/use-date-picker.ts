'use client';

import { converters } from '@rolltop/core';
import { FIRST_DATE, isDate, LAST_DATE, type Weekday } from '@rolltop/core/internal/base';
import { type ButtonHTMLAttributes, type KeyboardEvent, type RefCallback, useId, useRef, useState } from 'react';
import { isComposing } from '../../base/keyboard/keys.js';
import { useSettings } from '../../base/messages/settings.js';
import { useMessages } from '../../base/messages/use-messages.js';
import type { ElementProps } from '../../base/props/element-props.js';
import { useControllable } from '../../base/state/use-controllable.js';
import type { DismissReason } from '../../popups/popup/dismissal.js';
import type { OpenOptions } from '../../popups/popup/open-options.js';
import { usePopup } from '../../popups/popup/use-popup.js';
import type { TextElement } from '../text-filter/watch-insertions.js';
import { type TypedValueOptions, type TypedValueResult, useTypedValue } from '../typed-value/use-typed-value.js';
import { datePickerMessages } from './messages.js';
import { type DatePickerCalendar, useCalendar } from './use-calendar.js';

export interface DatePickerOptions
  extends TypedValueOptions<string, 'pick'>, OpenOptions<'trigger' | 'pick' | DismissReason> {
  /** The earliest date allowed, as `YYYY-MM-DD`. @defaultValue no limit */
  min?: string;
  /** The latest date allowed. @defaultValue no limit */
  max?: string;
  /** Whether a date between `min` and `max` is unavailable. @defaultValue all are available */
  isUnavailable?: (date: string) => boolean;
  /** The day that the calendar's weeks start on, from `sun` to `sat`. @defaultValue the locale's */
  firstDayOfWeek?: Weekday;
  /** The text to show while the input is empty. @defaultValue the locale's order, such as MM/DD/YYYY */
  placeholder?: string;
}

export interface DatePickerResult extends TypedValueResult<string> {
  /** For the box around the input and the button, which the calendar is placed against. */
  boxProps: ElementProps;
  /** For the `<button>` that opens the calendar. */
  triggerProps: ButtonHTMLAttributes<HTMLElement> & { ref: RefCallback<HTMLElement> };
  /** For the element around the calendar. Render it right after the box, while there is a `calendar`. */
  popupProps: ElementProps;
  /** What the popup shows, or `null` while it is closed. */
  calendar: DatePickerCalendar | null;
}

function checkOptions(options: DatePickerOptions): void {
  for (const name of ['value', 'defaultValue', 'min', 'max'] as const) {
    const date = options[name];
    if (date == null || isDate(date)) continue;
    throw new RangeError(`Rolltop: ${name} "${date}" is not a real date. Write it like "2030-12-31"; empty is null.`);
  }
  const { min = FIRST_DATE, max = LAST_DATE } = options;
  if (min > max) throw new RangeError(`Rolltop: min (${min}) must not be after max (${max}).`);
}

/** A calendar date as `YYYY-MM-DD`, typed in the locale's order or as ISO, or picked from a calendar. */
export function useDatePicker(options: DatePickerOptions = {}): DatePickerResult {
  checkOptions(options);
  const { min = FIRST_DATE, max = LAST_DATE, isUnavailable, firstDayOfWeek, converter = converters.date() } = options;
  const settings = useSettings();
  const translate = useMessages(datePickerMessages);
  const write = (date: string): string => converter.format(date, settings);

  function check(date: string): string | undefined {
    if (date < min) return translate('datePicker.min', { min: write(min) });
    if (date > max) return translate('datePicker.max', { max: write(max) });
    return isUnavailable?.(date) ? translate('datePicker.unavailable', { date: write(date) }) : undefined;
  }

  const input = useRef<TextElement>(null);
  const { parsedValue, choose, ...field } = useTypedValue(options, input, { converter, check });
  const pattern = write('2033-11-22')
    .replace('2033', translate('datePicker.yearPlaceholder'))
    .replace('11', translate('datePicker.monthPlaceholder'))
    .replace('22', translate('datePicker.dayPlaceholder'));

  const locked = options.disabled || options.readOnly;
  const [requestedOpen, setOpen] = useControllable(options.open, options.defaultOpen ?? false, options.onOpenChange);
  const open = requestedOpen && !locked;
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const [trigger, setTrigger] = useState<HTMLElement | null>(null);
  const id = useId();
  const { element, popupProps } = usePopup({
    anchor: anchor ?? trigger,
    trigger,
    initialFocus: (popup) => popup.querySelector<HTMLElement>('[role=gridcell][tabindex="0"]'),
    onDismiss: (reason) => setOpen(false, { reason }),
  });
  const calendar = useCalendar({
    open,
    min,
    max,
    firstDayOfWeek,
    value: parsedValue ?? null,
    isAllowed: (date) => date >= min && date <= max && !isUnavailable?.(date),
    onPick(date) {
      choose(date, 'pick');
      setOpen(false, { reason: 'pick' });
    },
  });

  function onKeyDown(event: KeyboardEvent<TextElement>): void {
    field.inputProps.onKeyDown?.(event);
    if (event.key !== 'ArrowDown' || locked || isComposing(event)) return;
    event.preventDefault();
    setOpen(true, { reason: 'trigger' });
  }

  return {
    ...field,
    calendar,
    inputProps: { ...field.inputProps, placeholder: options.placeholder ?? pattern, onKeyDown },
    boxProps: { ...field.boxProps, ref: setAnchor },
    triggerProps: {
      ref: setTrigger,
      type: 'button',
      disabled: locked,
      'aria-label': translate('datePicker.open'),
      'aria-describedby': field.inputProps['aria-labelledby'],
      'aria-haspopup': 'dialog',
      'aria-expanded': open,
      'aria-controls': element?.id,
      onClick: () => setOpen(!open, { reason: 'trigger' }),
    },
    popupProps: { ...popupProps, id, role: 'dialog', tabIndex: -1, 'aria-label': translate('datePicker.open') },
  };
}

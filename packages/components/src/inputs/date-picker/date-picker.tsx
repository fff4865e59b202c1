'use client';

import { type DatePickerOptions, mergeProps, useDatePicker } from '@rolltop/hooks';
import { forwardRef } from 'react';
import { FieldButton } from '../field-frame/field-button.js';
import type { FramedProps } from '../field-frame/field-frame.js';
import { TextEntry, type TextEntryProps } from '../text-field/text-entry.js';
import { Calendar } from './calendar.js';

export interface DatePickerProps extends DatePickerOptions, TextEntryProps, FramedProps<DatePickerOptions> {}

/** A date that is typed, or picked from a calendar. Its value is `YYYY-MM-DD`. */
export const DatePicker = /* @__PURE__ */ forwardRef<HTMLDivElement, DatePickerProps>(function DatePicker(props, ref) {
  const {
    value,
    defaultValue,
    onValueChange,
    text,
    onTextChange,
    converter,
    open,
    defaultOpen,
    onOpenChange,
    min,
    max,
    isUnavailable,
    firstDayOfWeek,
    ...rest
  } = props;
  const picker = useDatePicker(props);
  return (
    <TextEntry
      {...mergeProps({ className: 'rolltop-date-picker-root' }, rest)}
      entry={picker}
      controls={<FieldButton glyph="calendar" {...picker.triggerProps} />}
      ref={ref}
    >
      <input {...picker.hiddenInputProps} />
      {picker.calendar && (
        <div className="rolltop-popup-surface rolltop-date-picker-popup" {...picker.popupProps}>
          <Calendar {...picker.calendar} />
        </div>
      )}
    </TextEntry>
  );
});

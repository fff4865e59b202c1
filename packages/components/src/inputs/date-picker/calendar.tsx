import type { DatePickerCalendar } from '@rolltop/hooks';
import type { ReactNode } from 'react';
import { Button } from '../../base/button/button.js';
import { Glyph } from '../../base/theme/glyph.js';

export function Calendar(calendar: DatePickerCalendar): ReactNode {
  return (
    <>
      <div className="rolltop-date-picker-header">
        <CalendarSelect {...calendar.monthSelect} />
        <CalendarSelect {...calendar.yearSelect} />
        <span className="rolltop-field-unseen" aria-live="polite">
          {calendar.title}
        </span>
        <Button variant="quiet" icon={<Glyph name="previous" />} {...calendar.previousProps} />
        <Button variant="quiet" icon={<Glyph name="next" />} {...calendar.nextProps} />
      </div>
      <table className="rolltop-date-picker-grid" {...calendar.gridProps}>
        <thead>
          <tr>
            {calendar.weekdays.map(({ short, long }) => (
              <th key={long} className="rolltop-date-picker-weekday" scope="col" abbr={long}>
                {short}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {calendar.weeks.map((days, week) => (
            <tr key={week}>
              {days.map((day, place) =>
                day ? (
                  <td
                    key={day.date}
                    className="rolltop-date-picker-day"
                    data-outside={day.outside ? '' : undefined}
                    {...day.cellProps}
                  >
                    {day.text}
                  </td>
                ) : (
                  <td key={place} />
                ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
      <Button className="rolltop-date-picker-today" variant="quiet" {...calendar.todayProps} />
    </>
  );
}

function CalendarSelect({ selectProps, options }: DatePickerCalendar['monthSelect']): ReactNode {
  return (
    <span className="rolltop-date-picker-select">
      <select {...selectProps}>
        {options.map((option) => (
          <option key={option.value} {...option} />
        ))}
      </select>
      <Glyph name="down" />
    </span>
  );
}

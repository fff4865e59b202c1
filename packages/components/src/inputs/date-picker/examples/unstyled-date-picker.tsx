import { useDatePicker } from 'rolltop/hooks';

export function UnstyledDatePicker() {
  const label = 'Due';
  const { frame, boxProps, inputProps, triggerProps, hiddenInputProps, popupProps, calendar } = useDatePicker({
    label,
    name: 'due',
  });
  return (
    <div>
      <label {...frame.labelProps}>{label}</label>{' '}
      <span {...boxProps}>
        <input {...inputProps} /> <button {...triggerProps}>Choose</button>
      </span>
      <input {...hiddenInputProps} />
      {calendar && (
        <div {...popupProps}>
          <button {...calendar.previousProps}>‹</button> <span aria-live="polite">{calendar.title}</span>{' '}
          <button {...calendar.nextProps}>›</button>
          <table {...calendar.gridProps}>
            <thead>
              <tr>
                {calendar.weekdays.map(({ short, long }) => (
                  <th key={long} abbr={long}>
                    {short}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {calendar.weeks.map((days, week) => (
                <tr key={week}>
                  {days.map((day, place) => (
                    <td key={day?.date ?? place} {...day?.cellProps}>
                      {day?.text}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      <div {...frame.issuesProps}>
        {frame.issues.map(({ message }) => (
          <p key={message}>{message}</p>
        ))}
      </div>
    </div>
  );
}

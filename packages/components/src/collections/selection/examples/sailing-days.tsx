import { useSelection } from 'rolltop/hooks';

const days = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

export function SailingDays() {
  const { selection, toggle, extendTo } = useSelection({
    items: days,
    selectionMode: 'multiple',
    defaultSelection: ['Tue'],
  });
  return (
    <fieldset>
      <legend>Sailing days (Shift for a range)</legend>
      {days.map((day) => (
        <button
          key={day}
          type="button"
          aria-pressed={selection.has(day)}
          onClick={(event) => (event.shiftKey ? extendTo(day) : toggle(day))}
        >
          {selection.has(day) && '✓ '}
          {day}
        </button>
      ))}
    </fieldset>
  );
}

import { useState } from 'react';
import { ToggleButton, ToggleGroup } from 'rolltop';

export function CalendarView() {
  const [view, setView] = useState('week');
  return (
    <ToggleGroup aria-label="View" value={view} onValueChange={setView}>
      <ToggleButton value="day">Day</ToggleButton>
      <ToggleButton value="week">Week</ToggleButton>
      <ToggleButton value="month">Month</ToggleButton>
      <ToggleButton value="year" disabled>
        Year
      </ToggleButton>
    </ToggleGroup>
  );
}

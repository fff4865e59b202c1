import { ToggleButton, ToggleGroup } from 'rolltop';

export function DeliveryDays() {
  return (
    <ToggleGroup aria-label="Delivery days" selectionMode="multiple" defaultValue={['Mon', 'Tue', 'Fri']}>
      {['Mon', 'Tue', 'Wed', 'Thu', 'Fri'].map((day) => (
        <ToggleButton key={day} value={day}>
          {day}
        </ToggleButton>
      ))}
    </ToggleGroup>
  );
}

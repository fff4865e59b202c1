import { DatePicker } from 'rolltop';

const isWeekend = (date: string) => new Date(date).getUTCDay() % 6 === 0;

export function DeliveryDate() {
  return (
    <DatePicker
      label="Delivery"
      description="A working day, from 3 April to 28 June."
      defaultValue="2030-04-24"
      min="2030-04-03"
      max="2030-06-28"
      isUnavailable={isWeekend}
      style={{ maxWidth: 220 }}
    />
  );
}

import { RangeSlider } from 'rolltop';

const clock = (hours: number) => `${Math.floor(hours)}:${hours % 1 ? '30' : '00'}`;

export function DeliveryWindow() {
  return (
    <RangeSlider
      label="Delivery window"
      name={['from', 'until']}
      min={8}
      max={20}
      majorTicks={2}
      minorTicks={0.5}
      snap="ticks"
      minGap={1}
      format={clock}
      defaultValue={[10, 13.5]}
      style={{ maxWidth: 460 }}
    />
  );
}

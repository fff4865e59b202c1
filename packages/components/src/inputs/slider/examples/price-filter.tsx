import { useState } from 'react';
import { RangeSlider } from 'rolltop';

const nightlyRates = [45, 60, 85, 90, 120, 135, 160, 180, 210, 260, 340, 390];

export function PriceFilter() {
  const [[low, high], setRange] = useState([80, 240] as [number, number]);
  const count = nightlyRates.filter((rate) => rate >= low && rate <= high).length;
  return (
    <RangeSlider
      label="Price per night"
      description={`Hotels in this range: ${count}`}
      max={400}
      step={5}
      minGap={20}
      majorTicks={100}
      minorTicks={20}
      format={{ style: 'currency', currency: 'EUR', maximumFractionDigits: 0 }}
      defaultValue={[80, 240]}
      onValueCommit={setRange}
      style={{ maxWidth: 460 }}
    />
  );
}

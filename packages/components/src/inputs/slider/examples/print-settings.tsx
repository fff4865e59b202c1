import { Slider } from 'rolltop';

const qualities = ['Draft', 'Normal', 'Fine', 'Best'];

export function PrintSettings() {
  return (
    <div style={{ display: 'grid', gap: 16, maxWidth: 380 }}>
      <Slider
        label="Scale"
        min={0.5}
        max={2}
        step={0.05}
        defaultValue={1}
        majorTicks={0.5}
        minorTicks={0.1}
        format={{ style: 'percent' }}
      />
      <Slider label="Quality" max={3} defaultValue={1} majorTicks={1} format={(level) => qualities[level]!} />
      <Slider label="Toner density" description="Set by your administrator." defaultValue={60} disabled />
    </div>
  );
}

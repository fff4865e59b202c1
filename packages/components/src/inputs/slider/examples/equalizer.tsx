import { Slider } from 'rolltop';

const bands = { Bass: 4, Middle: -2, Treble: 6 };

export function Equalizer() {
  return (
    <div style={{ display: 'flex', gap: 16 }}>
      {Object.entries(bands).map(([band, gain]) => (
        <Slider
          key={band}
          label={band}
          orientation="vertical"
          min={-12}
          max={12}
          defaultValue={gain}
          majorTicks={6}
          minorTicks={2}
          format={{ signDisplay: 'exceptZero' }}
        />
      ))}
    </div>
  );
}

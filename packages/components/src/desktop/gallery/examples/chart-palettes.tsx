import { useState } from 'react';
import { Gallery } from 'rolltop';

const PALETTES = [
  { name: 'Harbour', kind: 'Colourful', colours: ['#2563eb', '#0d9488', '#f59e0b', '#e11d48'] },
  { name: 'Orchard', kind: 'Colourful', colours: ['#65a30d', '#eab308', '#ea580c', '#9333ea'] },
  { name: 'Festival', kind: 'Colourful', colours: ['#db2777', '#7c3aed', '#0891b2', '#16a34a'] },
  { name: 'Canyon', kind: 'Colourful', colours: ['#b45309', '#dc2626', '#78716c', '#0f766e'] },
  { name: 'Dusk', kind: 'Colourful', colours: ['#4338ca', '#a21caf', '#f43f5e', '#fb923c'] },
  { name: 'Ocean', kind: 'One hue', colours: ['#1e40af', '#2563eb', '#60a5fa', '#bfdbfe'] },
  { name: 'Forest', kind: 'One hue', colours: ['#166534', '#16a34a', '#4ade80', '#bbf7d0'] },
  { name: 'Plum', kind: 'One hue', colours: ['#6b21a8', '#9333ea', '#c084fc', '#e9d5ff'] },
  { name: 'Ember', kind: 'One hue', colours: ['#9a3412', '#ea580c', '#fb923c', '#fed7aa'] },
  { name: 'Slate', kind: 'For print', colours: ['#334155', '#64748b', '#94a3b8', '#cbd5e1'] },
];

type Palette = (typeof PALETTES)[number];

function Bars({ palette, height }: { palette: Palette; height: number }) {
  return (
    <svg viewBox="0 0 46 32" height={height} aria-hidden>
      {[18, 30, 24, 13].map((value, index) => (
        <rect
          key={index}
          x={index * 12}
          y={32 - value}
          width={10}
          height={value}
          rx={1}
          fill={palette.colours[index]}
        />
      ))}
    </svg>
  );
}

export function ChartPalettes() {
  const [palette, setPalette] = useState(PALETTES[0]!);
  const [preview, setPreview] = useState<Palette | null>(null);
  return (
    <div style={{ display: 'flex', flexWrap: 'wrap', alignItems: 'start', gap: 24 }}>
      <Gallery
        aria-label="Chart colours"
        items={PALETTES}
        getKey={({ name }) => name}
        getLabel={({ name }) => name}
        getCategory={({ kind }) => kind}
        renderItem={({ item }) => <Bars palette={item} height={32} />}
        value={palette.name}
        onValueChange={(_, { item }) => setPalette(item)}
        onPreview={setPreview}
      />
      <Bars palette={preview ?? palette} height={140} />
    </div>
  );
}

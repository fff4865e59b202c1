import type { ReactNode } from 'react';

const RING = 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5';
const EYE = 'M1.5 8Q4 3.5 8 3.5T14.5 8Q12 12.5 8 12.5T1.5 8M8 6.25a1.75 1.75 0 1 0 0 3.5 1.75 1.75 0 0 0 0-3.5';

const PATHS = {
  check: 'm3.5 8.5 3 3 6-7',
  dot: 'M8 6a2 2 0 1 0 0 4 2 2 0 0 0 0-4m0 1a1 1 0 1 0 0 2 1 1 0 0 0 0-2v2',
  close: 'm4 4 8 8m0-8-8 8',
  down: 'm4 6 4 4 4-4',
  up: 'm4 10 4-4 4 4',
  more: 'M4 4.5h8m-8 3.5 4 4 4-4',
  launch: 'M3.5 9V3.5H9M7 7l5.5 5.5M12.5 8v4.5H8',
  next: 'm6 4 4 4-4 4',
  previous: 'm10 4-4 4 4 4',
  first: 'M4.5 4v8m7-8-4 4 4 4',
  last: 'M11.5 4v8m-7-8 4 4-4 4',
  minus: 'M4 8h8',
  plus: 'M4 8h8M8 4v8',
  calendar: 'M3.5 3.5h9a1 1 0 0 1 1 1v8a1 1 0 0 1-1 1h-9a1 1 0 0 1-1-1v-8a1 1 0 0 1 1-1M2.5 7h11M5.5 2v2.5m5-2.5v2.5',
  sorted: 'M8 12.5v-9M4.25 7.25 8 3.5l3.75 3.75',
  filter: 'M3 4h10L9.25 8.5v4l-2.5-1.25V8.5z',
  ascending: 'M8 13V3M4.5 6.5 8 3l3.5 3.5',
  descending: 'M8 3v10M4.5 9.5 8 13l3.5-3.5',
  options: 'M8 3.5v.5m0 3.75v.5M8 12v.5',
  reveal: EYE,
  conceal: `${EYE}M2.5 2.5l11 11`,
  info: `${RING}M8 7.5V11m0-6v.01`,
  error: `${RING}M6 6l4 4m0-4-4 4`,
  confirm: `${RING}M6.25 6.4A1.75 1.75 0 1 1 8.7 8C8.2 8.25 8 8.5 8 9m0 2.25v.01`,
  warning: 'M8 2l6.5 11.5h-13zm0 4.5v2.75m0 2v.01',
};

export type GlyphName = keyof typeof PATHS;

/** The kit's own small icons. Those that point sideways are mirrored in right-to-left. */
export function Glyph({ name }: { name: GlyphName }): ReactNode {
  return (
    <svg className="rolltop-glyph-root" data-name={name} viewBox="0 0 16 16" aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  );
}

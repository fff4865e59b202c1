import type { CSSProperties } from 'react';

export interface Look {
  name: string;
  category: string;
  heading: CSSProperties;
}

const serif = 'Georgia, serif';
const accent = 'var(--rolltop-accent)';

export const LOOKS: Look[] = [
  { name: 'Plain', category: 'Business', heading: { fontWeight: 600 } },
  { name: 'Report', category: 'Business', heading: { fontWeight: 700, color: accent } },
  { name: 'Formal', category: 'Business', heading: { fontFamily: serif, fontWeight: 400 } },
  { name: 'Ruled', category: 'Business', heading: { fontWeight: 400, borderBottom: `2px solid ${accent}` } },
  { name: 'Memo', category: 'Business', heading: { fontWeight: 600, textTransform: 'uppercase' } },
  { name: 'Essay', category: 'Editorial', heading: { fontFamily: serif, fontStyle: 'italic', fontWeight: 400 } },
  {
    name: 'Gazette',
    category: 'Editorial',
    heading: { fontFamily: serif, fontWeight: 700, fontVariant: 'small-caps' },
  },
  { name: 'Feature', category: 'Editorial', heading: { fontFamily: serif, fontWeight: 700, color: accent } },
  { name: 'Manual', category: 'Technical', heading: { fontFamily: 'monospace', fontWeight: 700 } },
  { name: 'Draft', category: 'Technical', heading: { fontFamily: 'monospace', fontWeight: 400, letterSpacing: 2 } },
];

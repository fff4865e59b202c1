import type { ReactNode } from 'react';
import { useSettings } from 'rolltop/hooks';
import './almanac.css';

/** The sheet of paper that holds the design system's tokens. It follows the theme of the nearest provider. */
export function Almanac({ children }: { children: ReactNode }) {
  const { theme } = useSettings();
  return (
    <div className="almanac" data-theme={theme}>
      {children}
    </div>
  );
}

import type { CSSProperties } from 'react';

/** Places an element in the form's grid. */
export function cellProps(span: number | undefined, className?: string): { className?: string; style?: CSSProperties } {
  if (span === undefined) return { className };
  if (!Number.isInteger(span) || span < 1 || span > 12) {
    throw new RangeError(`Rolltop: span is ${span}. Give a whole number from 1 to 12.`);
  }
  // React's style type leaves out custom properties.
  return { className, style: { '--rolltop-form-span': span } as CSSProperties };
}

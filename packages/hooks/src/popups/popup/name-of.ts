import type { AriaAttributes } from 'react';

/** Names a popup by `label`, or else after the control that opens it. */
export function nameOf(label: string | undefined, trigger: Element | null): AriaAttributes {
  return label === undefined ? { 'aria-labelledby': trigger?.id || undefined } : { 'aria-label': label };
}

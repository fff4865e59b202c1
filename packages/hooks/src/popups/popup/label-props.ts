import type { AriaAttributes } from 'react';

/** The ARIA props that label a popup: with `label`, or else with the control that opens the popup. */
export function popupLabelProps(label: string | undefined, trigger: Element | null): AriaAttributes {
  return label === undefined ? { 'aria-labelledby': trigger?.id || undefined } : { 'aria-label': label };
}

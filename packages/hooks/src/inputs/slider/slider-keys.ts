import { stopAtDistance, nextStop } from '@rolltop/core/internal/inputs';
import type { KeyboardEvent } from 'react';
import { logicalKey } from '../../base/keyboard/keys.js';
import type { SliderScale } from './use-slider-scale.js';

const DIRECTIONS: Partial<Record<string, 1 | -1>> = {
  ArrowRight: 1,
  ArrowUp: 1,
  PageUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageDown: -1,
};

/** The value that a key moves a thumb to from `value`, or `undefined` if the key does not move thumbs. */
export function valueAfterKey(
  event: KeyboardEvent,
  value: number,
  { scale, largeStep }: SliderScale,
): number | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const key = logicalKey(event);
  if (key === 'Home') return scale.min;
  if (key === 'End') return scale.max;
  const direction = DIRECTIONS[key];
  if (!direction) return undefined;
  const far = event.shiftKey || key.startsWith('Page');
  return far ? stopAtDistance(scale, value, direction * largeStep) : nextStop(scale, value, direction);
}

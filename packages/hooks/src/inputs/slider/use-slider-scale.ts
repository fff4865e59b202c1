'use client';

import type { TickSpacing } from '@rolltop/core';
import { checkPositive, listedScale, listTicks, type StopScale, steppedScale } from '@rolltop/core/internal/inputs';
import { useMemo } from 'react';
import { useSettings } from '../../base/messages/settings.js';

/** The limits, steps, ticks and number format of a slider. */
export interface SliderScaleOptions {
  /** The lowest value, from which steps and ticks are counted. @defaultValue 0 */
  min?: number;
  /** The highest value. @defaultValue 100 */
  max?: number;
  /** The distance between the values that a thumb stops at. @defaultValue 1 */
  step?: number;
  /** How far Page Up and Page Down move. @defaultValue a tenth of the scale */
  largeStep?: number;
  /** The distance between labelled ticks, or the value of each. @defaultValue none */
  majorTicks?: TickSpacing;
  /** The distance between small ticks, or the value of each. @defaultValue none */
  minorTicks?: TickSpacing;
  /** Whether a thumb stops at each step, or only at ticks and at the ends. @defaultValue 'steps' */
  snap?: 'steps' | 'ticks';
  /** How values are written: options for `Intl.NumberFormat`, or a function. @defaultValue a number in the locale */
  format?: Intl.NumberFormatOptions | ((value: number) => string);
  /** The label of a major tick. @defaultValue its value, as `format` writes it */
  formatTick?: (value: number) => string;
}

export interface SliderScale {
  readonly scale: StopScale;
  readonly largeStep: number;
  readonly ticks: ReturnType<typeof listTicks>;
  readonly formatValue: (value: number) => string;
}

function createFormatter(locale: string, format: Intl.NumberFormatOptions): (value: number) => string {
  // By default Intl rounds to three places, or to whole percents, so neighbouring steps could look the same.
  const setsDigits = format.style === 'currency' || Object.keys(format).some((name) => /Digits$|^notation/.test(name));
  return new Intl.NumberFormat(locale, setsDigits ? format : { ...format, maximumSignificantDigits: 15 }).format;
}

/** Validates the options, and computes the stops, the ticks and the value formatter. */
export function useSliderScale(options: SliderScaleOptions): SliderScale {
  const { min = 0, max = 100, step = 1, snap = 'steps', majorTicks, minorTicks, format = {} } = options;
  const { locale } = useSettings();
  // Memoised as JSON, so that inline options do not rebuild the formatter on each move of a drag.
  const formatText = typeof format === 'function' ? '{}' : JSON.stringify(format);
  const formatNumber = useMemo(() => createFormatter(locale, JSON.parse(formatText)), [locale, formatText]);

  const steps = steppedScale(min, max, step);
  const ticks = listTicks(steps, majorTicks, minorTicks);
  if (snap === 'ticks' && majorTicks === undefined && minorTicks === undefined) {
    throw new TypeError('Rolltop: snap is "ticks", but there are none. Give majorTicks or minorTicks.');
  }
  const tickValues = ticks.map(({ value }) => value);
  return {
    scale: snap === 'ticks' ? listedScale(min, max, tickValues) : steps,
    largeStep: options.largeStep === undefined ? (max - min) / 10 : checkPositive(options.largeStep, 'largeStep'),
    ticks,
    formatValue: typeof format === 'function' ? format : formatNumber,
  };
}

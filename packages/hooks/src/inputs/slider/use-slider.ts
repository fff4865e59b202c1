'use client';

import { clampValue } from '@rolltop/core/internal/inputs';
import { type HTMLAttributes, type InputHTMLAttributes, type RefAttributes, useRef } from 'react';
import { type ChangeDetails, useControllable } from '../../base/state/use-controllable.js';
import { type FieldFrameResult, useFieldFrame } from '../field-frame/use-field-frame.js';
import { useFormReset } from '../field-frame/use-form-reset.js';
import { focusOnLabelClick } from './focus-on-label-click.js';
import type { SliderReason } from './use-slider-gesture.js';
import { useSliderScale } from './use-slider-scale.js';
import {
  type SliderPartProps,
  type SliderTrackOptions,
  type SliderTrackResult,
  useSliderTrack,
} from './use-slider-track.js';

export interface SliderOptions extends SliderTrackOptions {
  /** The value (controlled). It is shown clamped to `min` and `max`. @defaultValue uncontrolled */
  value?: number;
  /** The initial value, which a form reset restores. @defaultValue `min` */
  defaultValue?: number;
  /** Called on each move of the thumb. @defaultValue none */
  onValueChange?: (value: number, details: ChangeDetails<SliderReason>) => void;
  /** Called when the pointer or key is released, if the value has changed. @defaultValue none */
  onValueCommit?: (value: number, details: ChangeDetails<SliderReason>) => void;
  /** The name that a form submits the value under. @defaultValue none */
  name?: string;
}

export interface SliderResult extends SliderTrackResult {
  /** The value, within the limits. */
  value: number;
  /** The formatted value. */
  text: string;
  /** Whether a drag or a key is moving the thumb. */
  moving: boolean;
  frame: FieldFrameResult;
  /** For the bar from `min` to the thumb. */
  barProps: HTMLAttributes<HTMLElement>;
  /** For the thumb. The props put the thumb's start edge at the value; centre it with a margin. */
  thumbProps: SliderPartProps;
  /** For a hidden `<input>`, which submits the value with a form. */
  inputProps: InputHTMLAttributes<HTMLInputElement> & RefAttributes<HTMLInputElement>;
}

/** One number, chosen by moving a thumb along a track. */
export function useSlider(options: SliderOptions = {}): SliderResult {
  const sliderScale = useSliderScale(options);
  const { scale, formatValue } = sliderScale;
  const [given, setValue] = useControllable(options.value, options.defaultValue ?? scale.min, undefined);
  const value = clampValue(scale, given);
  const frame = useFieldFrame(options, { group: true });

  // Reported here and not by useControllable, since a change is relative to the clamped value that the user sees.
  function change(next: number, reason: SliderReason): void {
    setValue(next, undefined);
    options.onValueChange?.(next, { reason });
  }

  const track = useSliderTrack(options, {
    sliderScale,
    range: [scale.min, value],
    parts: ['high'],
    gap: 0,
    onChange: ([, next], reason) => change(next, reason),
    onCommit: ([, next], reason) => options.onValueCommit?.(next, { reason }),
  });

  const input = useRef<HTMLInputElement>(null);
  useFormReset(input, given, options.defaultValue, (initial) => {
    const next = clampValue(scale, initial);
    if (next === value) return;
    change(next, 'reset');
    options.onValueCommit?.(next, { reason: 'reset' });
  });

  return {
    value,
    text: formatValue(value),
    longestText: track.longestText,
    moving: track.moving !== null,
    frame: focusOnLabelClick(frame, track.focusFirst),
    ticks: track.ticks,
    trackProps: track.trackProps,
    barProps: { style: track.barStyle },
    thumbProps: { ...track.getPartProps('high'), ...frame.controlProps },
    inputProps: { ...track.getInputProps(options.name, value), ref: input },
  };
}

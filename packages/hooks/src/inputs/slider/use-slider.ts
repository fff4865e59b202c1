'use client';

import { fitValue } from '@rolltop/core/internal/inputs';
import { type HTMLAttributes, type InputHTMLAttributes, type RefAttributes, useRef } from 'react';
import { type ChangeDetails, useControllable } from '../../base/state/use-controllable.js';
import { type FieldFrameResult, useFieldFrame } from '../field-frame/use-field-frame.js';
import { useFormReset } from '../field-frame/use-form-reset.js';
import { focusOnLabelClick } from './focus-on-label-click.js';
import type { SliderReason } from './use-gesture.js';
import { useScale } from './use-scale.js';
import { type PartProps, type TrackOptions, type TrackResult, useSliderTrack } from './use-slider-track.js';

export interface SliderOptions extends TrackOptions {
  /** The value, when the app owns it. One outside the limits shows at the nearer limit. @defaultValue uncontrolled */
  value?: number;
  /** The value at first, and after its form is reset. @defaultValue `min` */
  defaultValue?: number;
  /** Called on each move of the thumb. @defaultValue none */
  onValueChange?: (value: number, details: ChangeDetails<SliderReason>) => void;
  /** Called when the pointer or the key is let go, if the value has changed. @defaultValue none */
  onValueCommit?: (value: number, details: ChangeDetails<SliderReason>) => void;
  /** The name that a form submits the value under. @defaultValue none */
  name?: string;
}

export interface SliderResult extends TrackResult {
  /** The value, within the limits. */
  value: number;
  /** The value as it reads. */
  text: string;
  /** Whether a drag or a key is moving the thumb. */
  moving: boolean;
  frame: FieldFrameResult;
  /** For the bar from `min` to the thumb. */
  barProps: HTMLAttributes<HTMLElement>;
  /** For the thumb. They put its start edge at the value; centre it with a margin. */
  thumbProps: PartProps;
  /** For a hidden `<input>`, which joins it to a form. */
  inputProps: InputHTMLAttributes<HTMLInputElement> & RefAttributes<HTMLInputElement>;
}

/** One number, chosen by moving a thumb along a track. */
export function useSlider(options: SliderOptions = {}): SliderResult {
  const sliderScale = useScale(options);
  const { scale, write } = sliderScale;
  const [given, setValue] = useControllable(options.value, options.defaultValue ?? scale.min, undefined);
  const value = fitValue(scale, given);
  const frame = useFieldFrame(options, { group: true });

  // Reported here, as a change is one from the value that shows, which the limits may have moved.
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
    const next = fitValue(scale, initial);
    if (next === value) return;
    change(next, 'reset');
    options.onValueCommit?.(next, { reason: 'reset' });
  });

  return {
    value,
    text: write(value),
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

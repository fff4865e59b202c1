'use client';

import type { NumberRange, RangePart } from '@rolltop/core';
import { sameValues } from '@rolltop/core/internal/base';
import { checkGap, clampRange } from '@rolltop/core/internal/inputs';
import { type InputHTMLAttributes, type RefAttributes, useRef } from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import { type ChangeDetails, useControllable } from '../../base/state/use-controllable.js';
import { type FieldFrameResult, useFieldFrame } from '../field-frame/use-field-frame.js';
import { useFormReset } from '../field-frame/use-form-reset.js';
import { focusOnLabelClick } from './focus-on-label-click.js';
import { sliderMessages } from './messages.js';
import type { RangeChangeHandler, SliderReason } from './use-slider-gesture.js';
import { useSliderScale } from './use-slider-scale.js';
import {
  type SliderPartProps,
  type SliderTrackOptions,
  type SliderTrackResult,
  useSliderTrack,
} from './use-slider-track.js';

export interface RangeChangeDetails extends ChangeDetails<SliderReason> {
  /** The thumb that moved, or `both`. */
  readonly thumb: RangePart;
}

export interface RangeSliderOptions extends SliderTrackOptions {
  /** The low and high values (controlled). They are shown clamped to `min` and `max`. @defaultValue uncontrolled */
  value?: NumberRange;
  /** The initial values, which a form reset restores. @defaultValue `[min, max]` */
  defaultValue?: NumberRange;
  /** Called on each move of a thumb or the bar. @defaultValue none */
  onValueChange?: (value: [low: number, high: number], details: RangeChangeDetails) => void;
  /** Called when the pointer or key is released, if the value has changed. @defaultValue none */
  onValueCommit?: (value: [low: number, high: number], details: RangeChangeDetails) => void;
  /** The minimum distance between the thumbs. @defaultValue 0 */
  minGap?: number;
  /** Whether the bar between the thumbs moves both, by pointer and as a third tab stop. @defaultValue true */
  movableBar?: boolean;
  /** The name that a form submits both values under, or a name for each. @defaultValue none */
  name?: string | readonly [low: string, high: string];
}

export interface RangeSliderResult extends SliderTrackResult {
  /** The values, in order and within the limits. */
  value: NumberRange;
  /** The formatted range. */
  text: string;
  /** What a drag or a key is moving. */
  moving: RangePart | null;
  frame: FieldFrameResult;
  /** For each thumb. The props put the thumb's start edge at the value; centre it with a margin. */
  lowThumbProps: SliderPartProps;
  highThumbProps: SliderPartProps;
  /** For the bar between the thumbs. */
  barProps: SliderPartProps;
  /** For two hidden `<input>` elements, which submit the values with a form. */
  lowInputProps: InputHTMLAttributes<HTMLInputElement> & RefAttributes<HTMLInputElement>;
  highInputProps: InputHTMLAttributes<HTMLInputElement>;
}

const PART_LABEL_KEYS = { low: 'slider.low', high: 'slider.high', both: 'slider.both' } as const;

/** A low and a high number, chosen with two thumbs that never cross. */
export function useRangeSlider(options: RangeSliderOptions = {}): RangeSliderResult {
  const { minGap = 0, movableBar = true, name } = options;
  const sliderScale = useSliderScale(options);
  const { scale, formatValue } = sliderScale;
  const initial = options.defaultValue ?? [scale.min, scale.max];
  const [given, setValue] = useControllable<NumberRange, undefined>(options.value, initial, undefined);
  const range = clampRange(scale, given);
  const frame = useFieldFrame(options, { group: true });
  const translate = useMessages(sliderMessages);

  const onChange: RangeChangeHandler = (next, reason, thumb) => {
    setValue(next, undefined);
    options.onValueChange?.([...next], { reason, thumb });
  };
  const onCommit: RangeChangeHandler = (next, reason, thumb) => options.onValueCommit?.([...next], { reason, thumb });
  const parts = movableBar ? (['low', 'high', 'both'] as const) : (['low', 'high'] as const);
  const gap = checkGap(scale, minGap);
  const track = useSliderTrack(options, { sliderScale, range, parts, gap, onChange, onCommit });

  const input = useRef<HTMLInputElement>(null);
  useFormReset(input, given, options.defaultValue, (first) => {
    const next = clampRange(scale, first);
    if (!sameValues(next, range)) for (const report of [onChange, onCommit]) report(next, 'reset', 'both');
  });

  const { 'aria-invalid': invalid, 'aria-describedby': describedBy, ...groupProps } = frame.controlProps;
  function getPartProps(part: RangePart): SliderPartProps {
    const id = `${groupProps.id}-${part}`;
    const { 'aria-label': label, 'aria-labelledby': labelledBy } = groupProps;
    return {
      ...track.getPartProps(part),
      id,
      'aria-label': [!labelledBy && label, translate(PART_LABEL_KEYS[part])].filter(Boolean).join(' '),
      'aria-labelledby': labelledBy && `${labelledBy} ${id}`,
      'aria-describedby': describedBy,
      'aria-invalid': invalid,
    };
  }

  const text = translate('slider.range', { low: formatValue(range[0]), high: formatValue(range[1]) });
  const [lowName, highName] = typeof name === 'object' ? name : [name, name];
  return {
    value: range,
    text,
    longestText: translate('slider.range', { low: track.longestText, high: track.longestText }),
    moving: track.moving,
    frame: focusOnLabelClick(frame, track.focusFirst),
    ticks: track.ticks,
    trackProps: { ...track.trackProps, ...groupProps, role: 'group' },
    lowThumbProps: getPartProps('low'),
    highThumbProps: getPartProps('high'),
    barProps: movableBar ? { ...getPartProps('both'), 'aria-valuetext': text } : { style: track.barStyle },
    lowInputProps: { ...track.getInputProps(lowName, range[0]), ref: input },
    highInputProps: track.getInputProps(highName, range[1]),
  };
}

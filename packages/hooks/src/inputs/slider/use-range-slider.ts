'use client';

import type { NumberRange, RangePart } from '@rolltop/core';
import { sameValues } from '@rolltop/core/internal/base';
import { checkGap, fitRange } from '@rolltop/core/internal/inputs';
import { type InputHTMLAttributes, type RefAttributes, useRef } from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import { type ChangeDetails, useControllable } from '../../base/state/use-controllable.js';
import { type FieldFrameResult, useFieldFrame } from '../field-frame/use-field-frame.js';
import { useFormReset } from '../field-frame/use-form-reset.js';
import { focusOnLabelClick } from './focus-on-label-click.js';
import { sliderMessages } from './messages.js';
import type { Report, SliderReason } from './use-gesture.js';
import { useScale } from './use-scale.js';
import { type PartProps, type TrackOptions, type TrackResult, useSliderTrack } from './use-slider-track.js';

export interface RangeChangeDetails extends ChangeDetails<SliderReason> {
  /** The thumb that moved, or `both`. */
  readonly thumb: RangePart;
}

export interface RangeSliderOptions extends TrackOptions {
  /** The low and high values, when the app owns them. They show within the limits. @defaultValue uncontrolled */
  value?: NumberRange;
  /** The values at first, and after its form is reset. @defaultValue `[min, max]` */
  defaultValue?: NumberRange;
  /** Called on each move of a thumb or the bar. @defaultValue none */
  onValueChange?: (value: [low: number, high: number], details: RangeChangeDetails) => void;
  /** Called when the pointer or the key is let go, if the values have changed. @defaultValue none */
  onValueCommit?: (value: [low: number, high: number], details: RangeChangeDetails) => void;
  /** The least distance between the thumbs. @defaultValue 0 */
  minGap?: number;
  /** Whether the bar between the thumbs moves both, by pointer and as a third tab stop. @defaultValue true */
  movableBar?: boolean;
  /** The name that a form submits both values under, or a name for each. @defaultValue none */
  name?: string | readonly [low: string, high: string];
}

export interface RangeSliderResult extends TrackResult {
  /** The values, in order and within the limits. */
  value: NumberRange;
  /** The range as it reads. */
  text: string;
  /** What a drag or a key is moving. */
  moving: RangePart | null;
  frame: FieldFrameResult;
  /** For the thumbs. They put its start edge at the value; centre it with a margin. */
  lowThumbProps: PartProps;
  highThumbProps: PartProps;
  /** For the bar between the thumbs. */
  barProps: PartProps;
  /** For two hidden `<input>` elements, which join it to a form. */
  lowInputProps: InputHTMLAttributes<HTMLInputElement> & RefAttributes<HTMLInputElement>;
  highInputProps: InputHTMLAttributes<HTMLInputElement>;
}

/** A low and a high number, chosen with two thumbs that never cross. */
export function useRangeSlider(options: RangeSliderOptions = {}): RangeSliderResult {
  const { minGap = 0, movableBar = true, name } = options;
  const sliderScale = useScale(options);
  const { scale, write } = sliderScale;
  const initial = options.defaultValue ?? [scale.min, scale.max];
  const [given, setValue] = useControllable<NumberRange, undefined>(options.value, initial, undefined);
  const range = fitRange(scale, given);
  const frame = useFieldFrame(options, { group: true });
  const translate = useMessages(sliderMessages);

  const onChange: Report = (next, reason, thumb) => {
    setValue(next, undefined);
    options.onValueChange?.([...next], { reason, thumb });
  };
  const onCommit: Report = (next, reason, thumb) => options.onValueCommit?.([...next], { reason, thumb });
  const parts = movableBar ? (['low', 'high', 'both'] as const) : (['low', 'high'] as const);
  const gap = checkGap(scale, minGap);
  const track = useSliderTrack(options, { sliderScale, range, parts, gap, onChange, onCommit });

  const input = useRef<HTMLInputElement>(null);
  useFormReset(input, given, options.defaultValue, (first) => {
    const next = fitRange(scale, first);
    if (!sameValues(next, range)) for (const report of [onChange, onCommit]) report(next, 'reset', 'both');
  });

  const { 'aria-invalid': invalid, 'aria-describedby': describers, ...groupProps } = frame.controlProps;
  function getPartProps(part: RangePart): PartProps {
    const id = `${groupProps.id}-${part}`;
    const { 'aria-label': label, 'aria-labelledby': namers } = groupProps;
    return {
      ...track.getPartProps(part),
      id,
      'aria-label': [!namers && label, translate(`slider.${part}`)].filter(Boolean).join(' '),
      'aria-labelledby': namers && `${namers} ${id}`,
      'aria-describedby': describers,
      'aria-invalid': invalid,
    };
  }

  const text = translate('slider.range', { low: write(range[0]), high: write(range[1]) });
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

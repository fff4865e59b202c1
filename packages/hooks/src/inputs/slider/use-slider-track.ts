'use client';

import type { NumberRange, RangePart } from '@rolltop/core';
import { fractionOf, movePart, limitsOf, snap } from '@rolltop/core/internal/inputs';
import { type CSSProperties, type HTMLAttributes, type InputHTMLAttributes, useRef } from 'react';
import type { Orientation } from '../../base/focus/next-by-key.js';
import type { ElementProps } from '../../base/props/element-props.js';
import { useMergedRef } from '../../base/props/use-merged-ref.js';
import type { FieldFrameOptions } from '../field-frame/use-field-frame.js';
import { valueAfterKey } from './slider-keys.js';
import { useFieldsetDisabled } from './use-fieldset-disabled.js';
import { focusPart, useSliderDrag } from './use-slider-drag.js';
import { type RangeChangeHandler, useSliderGesture } from './use-slider-gesture.js';
import type { SliderScaleOptions, SliderScale } from './use-slider-scale.js';
import { useTrackSteps } from './use-track-steps.js';

/** The options that Slider and RangeSlider share. */
export interface SliderTrackOptions extends SliderScaleOptions, FieldFrameOptions {
  /** Whether the slider is horizontal or vertical. @defaultValue 'horizontal' */
  orientation?: Orientation;
  /** Whether a press on the track moves the thumb to the pointer, or toward it by `largeStep`. @defaultValue 'jump' */
  trackClick?: 'jump' | 'step';
  /** The id of the form that the input belongs to, if the input is not inside that form. @defaultValue none */
  form?: string;
}

/** Props to spread on a slider's thumb or bar. */
export type SliderPartProps = HTMLAttributes<HTMLElement> & { 'data-part'?: RangePart; 'data-moving'?: '' };

export interface SliderTick {
  readonly value: number;
  readonly major: boolean;
  /** Only major ticks have one. */
  readonly label: string | undefined;
  /** For an element in the track. The props position the element at the tick's value. */
  readonly props: HTMLAttributes<HTMLElement>;
}

/** The results that `useSlider` and `useRangeSlider` share. */
export interface SliderTrackResult {
  /** For the element that takes presses and holds the other parts. Its ends are `min` and `max`. */
  trackProps: ElementProps;
  ticks: readonly SliderTick[];
  /** An estimate of the longest formatted value, for reserving space. */
  longestText: string;
}

interface SliderTrackParts {
  readonly sliderScale: SliderScale;
  /** A single value is the high end of a range from `min`. */
  readonly range: NumberRange;
  readonly parts: readonly RangePart[];
  readonly gap: number;
  readonly onChange: RangeChangeHandler;
  readonly onCommit: RangeChangeHandler;
}

interface SliderTrack extends SliderTrackResult {
  moving: RangePart | null;
  focusFirst(): void;
  barStyle: CSSProperties;
  getPartProps(part: RangePart): SliderPartProps;
  getInputProps(name: string | undefined, value: number): InputHTMLAttributes<HTMLInputElement>;
}

/** The geometry, pointer and keys that the two sliders share. */
export function useSliderTrack(options: SliderTrackOptions, given: SliderTrackParts): SliderTrack {
  const { sliderScale, range, parts, gap } = given;
  const { scale, formatValue } = sliderScale;
  const { orientation = 'horizontal', readOnly = false, form, formatTick = formatValue } = options;
  const vertical = orientation === 'vertical';
  const element = useRef<HTMLElement>(null);
  const disabled = useFieldsetDisabled(element) || options.disabled === true;
  const locked = disabled || readOnly;
  const gesture = useSliderGesture(range, given.onChange, given.onCommit);
  const moveTo = (part: RangePart, value: number): void =>
    gesture.move(movePart(scale, range, part, snap(scale, value), gap), 'pointer', part);
  const steps = useTrackSteps(sliderScale, range, locked, moveTo);
  const { dragProps, cancelDrag } = useSliderDrag({
    scale,
    range,
    parts,
    vertical,
    locked,
    onMove: moveTo,
    onTrack: options.trackClick === 'step' ? steps.toward : moveTo,
    onEnd() {
      steps.stop();
      gesture.end();
    },
    onCancel() {
      steps.stop();
      gesture.cancel();
    },
  });
  const keyIsDown = useRef(false);
  function releaseKey(): void {
    if (keyIsDown.current) gesture.end();
    keyIsDown.current = false;
  }

  const percent = (fraction: number): string => `${fraction * 100}%`;
  const placeAt = (value: number): CSSProperties => ({
    position: 'absolute',
    [vertical ? 'bottom' : 'insetInlineStart']: percent(fractionOf(scale, value)),
  });
  const length = percent(fractionOf(scale, range[1]) - fractionOf(scale, range[0]));
  const barStyle = { ...placeAt(range[0]), [vertical ? 'height' : 'width']: length };

  function getPartProps(part: RangePart): SliderPartProps {
    const value = range[part === 'high' ? 1 : 0];
    const [min, max] = limitsOf(scale, range, part, gap);
    return {
      role: 'slider',
      tabIndex: disabled ? undefined : 0,
      'aria-orientation': orientation,
      'aria-valuenow': value,
      'aria-valuemin': min,
      'aria-valuemax': max,
      'aria-valuetext': formatValue(value),
      'aria-disabled': disabled || undefined,
      'aria-readonly': readOnly || undefined,
      'data-part': part,
      'data-moving': gesture.moving === part ? '' : undefined,
      style: part === 'both' ? barStyle : placeAt(value),
      onKeyDown(event) {
        if (event.key === 'Escape' && cancelDrag()) {
          event.preventDefault();
          event.stopPropagation();
        }
        const target = valueAfterKey(event, value, sliderScale);
        if (target === undefined || locked) return;
        event.preventDefault();
        keyIsDown.current = true;
        gesture.move(movePart(scale, range, part, target, gap), 'keyboard', part);
      },
      onKeyUp: releaseKey,
      onBlur: releaseKey,
    };
  }

  const crossAxisPan = vertical ? 'pan-x' : 'pan-y';
  const outermost = [0, 1, scale.lastIndex - 1, scale.lastIndex].map((index) => formatValue(scale.at(index)));
  return {
    moving: gesture.moving,
    focusFirst: () => focusPart(element.current, parts[0]!),
    barStyle,
    getPartProps,
    getInputProps: (name, value) => ({ type: 'hidden', name, form, disabled: options.disabled, value }),
    longestText: outermost.reduce((longest, text) => (text.length > longest.length ? text : longest)),
    trackProps: {
      ...dragProps,
      ref: useMergedRef(element, undefined),
      // A finger that moves across the track still scrolls the page.
      style: { position: 'relative', touchAction: locked ? undefined : crossAxisPan },
    },
    ticks: sliderScale.ticks.map(({ value, major }) => ({
      value,
      major,
      label: major ? formatTick(value) : undefined,
      props: { 'aria-hidden': true, style: placeAt(value) },
    })),
  };
}

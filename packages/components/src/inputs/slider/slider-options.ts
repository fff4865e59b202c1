import type { RangeSliderOptions, SliderOptions } from '@rolltop/hooks';
import type { SliderDisplayProps } from './slider-layout.js';

type AnySliderOptions = SliderDisplayProps & (SliderOptions | RangeSliderOptions);
type ScaleOptionName =
  'min' | 'max' | 'step' | 'largeStep' | 'majorTicks' | 'minorTicks' | 'snap' | 'format' | 'formatTick';
type SliderValueOptionName = 'value' | 'defaultValue' | 'onValueChange' | 'onValueCommit' | 'name' | 'form';

/** Removes the slider's own options, leaving the props for the frame. */
export function withoutSliderOptions<Props extends AnySliderOptions>(
  props: Props,
): Omit<Props, ScaleOptionName | SliderValueOptionName | 'trackClick' | 'orientation' | 'showValue'> {
  const {
    min,
    max,
    step,
    largeStep,
    majorTicks,
    minorTicks,
    snap,
    format,
    formatTick,
    value,
    defaultValue,
    onValueChange,
    onValueCommit,
    name,
    form,
    trackClick,
    orientation,
    showValue,
    ...rest
  } = props;
  return rest;
}

import type { RangeSliderOptions, SliderOptions } from '@rolltop/hooks';
import type { SliderLookProps } from './slider-layout.js';

type Own = SliderLookProps & (SliderOptions | RangeSliderOptions);
type Scale = 'min' | 'max' | 'step' | 'largeStep' | 'majorTicks' | 'minorTicks' | 'snap' | 'format' | 'formatTick';
type State = 'value' | 'defaultValue' | 'onValueChange' | 'onValueCommit' | 'name' | 'form';

/** The props that are left for the frame. */
export function withoutSliderOptions<Props extends Own>(
  props: Props,
): Omit<Omit<Props, Scale>, State | 'trackClick' | 'orientation' | 'showValue'> {
  const { min, max, step, largeStep, majorTicks, minorTicks, snap, format, formatTick, ...others } = props;
  const { value, defaultValue, onValueChange, onValueCommit, name, form, trackClick, orientation, showValue, ...rest } =
    others;
  return rest;
}

'use client';

import { type SliderOptions, useSlider } from '@rolltop/hooks';
import { forwardRef } from 'react';
import { FieldFrame, type FramedProps } from '../field-frame/field-frame.js';
import { SliderLayout, type SliderDisplayProps } from './slider-layout.js';
import { withoutSliderOptions } from './slider-options.js';

export interface SliderProps extends SliderOptions, SliderDisplayProps, FramedProps<SliderOptions> {}

/** One number, chosen by moving a thumb along a track. */
export const Slider = /* @__PURE__ */ forwardRef<HTMLDivElement, SliderProps>(function Slider(props, ref) {
  const slider = useSlider(props);
  return (
    <FieldFrame {...withoutSliderOptions(props)} frame={slider.frame} ref={ref}>
      <SliderLayout slider={slider} orientation={props.orientation} showValue={props.showValue}>
        <div className="rolltop-slider-bar" {...slider.barProps} />
        <div className="rolltop-slider-thumb" {...slider.thumbProps} />
        <input {...slider.inputProps} />
      </SliderLayout>
    </FieldFrame>
  );
});

'use client';

import { type RangeSliderOptions, useRangeSlider } from '@rolltop/hooks';
import { forwardRef } from 'react';
import { FieldFrame, type FramedProps } from '../field-frame/field-frame.js';
import { SliderLayout, type SliderDisplayProps } from './slider-layout.js';
import { withoutSliderOptions } from './slider-options.js';

export interface RangeSliderProps extends RangeSliderOptions, SliderDisplayProps, FramedProps<RangeSliderOptions> {}

/** A low and a high number, chosen with two thumbs that never cross. */
export const RangeSlider = /* @__PURE__ */ forwardRef<HTMLDivElement, RangeSliderProps>(
  function RangeSlider(props, ref) {
    const { minGap, movableBar, ...rest } = withoutSliderOptions(props);
    const slider = useRangeSlider(props);
    return (
      <FieldFrame {...rest} frame={slider.frame} ref={ref}>
        <SliderLayout slider={slider} orientation={props.orientation} showValue={props.showValue}>
          <div className="rolltop-slider-thumb" {...slider.lowThumbProps} />
          <div className="rolltop-slider-thumb" {...slider.highThumbProps} />
          <div className="rolltop-slider-bar" {...slider.barProps} />
          <input {...slider.lowInputProps} />
          <input {...slider.highInputProps} />
        </SliderLayout>
      </FieldFrame>
    );
  },
);

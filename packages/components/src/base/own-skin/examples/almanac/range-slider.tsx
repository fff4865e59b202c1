import { type RangeSliderOptions, useRangeSlider } from 'rolltop/hooks';
import './range-slider.css';

export function RangeSlider(props: RangeSliderOptions) {
  const slider = useRangeSlider(props);
  return (
    <div className="almanac-field">
      <div className="almanac-legend">
        <span className="almanac-caption" {...slider.frame.labelProps}>
          {props.label}
        </span>
        <bdi className="almanac-note" aria-hidden>
          {slider.text}
        </bdi>
      </div>
      <div className="almanac-ruler" {...slider.trackProps}>
        <div className="almanac-thumb" {...slider.lowThumbProps} />
        <div className="almanac-thumb" {...slider.highThumbProps} />
        <div className="almanac-span" {...slider.barProps} />
        <input {...slider.lowInputProps} />
        <input {...slider.highInputProps} />
      </div>
    </div>
  );
}

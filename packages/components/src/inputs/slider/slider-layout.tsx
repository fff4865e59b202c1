import type { SliderOptions, SliderResult } from '@rolltop/hooks';
import type { ReactNode } from 'react';

/** The display props that Slider and RangeSlider share. */
export interface SliderDisplayProps {
  /** Whether the value is written after the track. @defaultValue true */
  showValue?: boolean;
}

interface SliderLayoutProps extends SliderDisplayProps, Pick<SliderOptions, 'orientation'> {
  slider: Pick<SliderResult, 'trackProps' | 'ticks' | 'text' | 'longestText'>;
  children: ReactNode;
}

/** The track with its ticks and the written value, around a slider's thumbs and bar. */
export function SliderLayout(props: SliderLayoutProps): ReactNode {
  const { slider, orientation = 'horizontal', showValue = true, children } = props;
  return (
    <div className="rolltop-slider-root" data-orientation={orientation}>
      <div className="rolltop-slider-track" {...slider.trackProps}>
        {slider.ticks.map(({ value, major, label, props }) => (
          <div key={value} className="rolltop-slider-tick" data-major={major ? '' : undefined} {...props}>
            {label && <bdi className="rolltop-slider-tick-label">{label}</bdi>}
          </div>
        ))}
        {children}
      </div>
      {showValue && (
        <div className="rolltop-slider-value" data-longest={slider.longestText} aria-hidden>
          <bdi>{slider.text}</bdi>
        </div>
      )}
    </div>
  );
}

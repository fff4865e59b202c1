import { mergeProps, useRangeSlider } from 'rolltop/hooks';

const track = { style: { width: 240, height: 20, border: '1px solid' } };
const thumb = { style: { zIndex: 1, height: 12, marginInline: -4, border: '4px solid' } };
const bar = { style: { height: 20, background: 'gray' } };

export function UnstyledRangeSlider() {
  const slider = useRangeSlider({ 'aria-label': 'Age', defaultValue: [25, 60] });
  return (
    <>
      <div {...mergeProps(slider.trackProps, track)}>
        <div {...mergeProps(slider.lowThumbProps, thumb)} />
        <div {...mergeProps(slider.highThumbProps, thumb)} />
        <div {...mergeProps(slider.barProps, bar)} />
      </div>
      <p>Age: {slider.text}</p>
    </>
  );
}

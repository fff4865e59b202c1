import { useSlider } from 'rolltop/hooks';

export function UnstyledSlider() {
  const { trackProps, thumbProps, text } = useSlider({ 'aria-label': 'Volume', defaultValue: 40 });
  return (
    <>
      <div {...trackProps} style={{ ...trackProps.style, width: 240, height: 20, border: '1px solid' }}>
        <div {...thumbProps} style={{ ...thumbProps.style, height: 12, marginInline: -4, border: '4px solid' }} />
      </div>
      <p>Volume: {text}</p>
    </>
  );
}

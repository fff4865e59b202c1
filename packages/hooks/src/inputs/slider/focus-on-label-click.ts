import type { FieldFrameResult } from '../field-frame/use-field-frame.js';

/** A `<label>` cannot point at a thumb, so a click on the label focuses the thumb by script. */
export function focusOnLabelClick(frame: FieldFrameResult, focus: () => void): FieldFrameResult {
  const labelProps = { ...frame.labelProps, onClick: focus };
  return { ...frame, labelProps };
}

import type { FieldFrameResult } from '../field-frame/use-field-frame.js';

/** A thumb is not an element that a `<label>` can be for, so the label's click is passed on by hand. */
export function focusOnLabelClick(frame: FieldFrameResult, focus: () => void): FieldFrameResult {
  const labelProps = { ...frame.labelProps, onClick: focus };
  return { ...frame, labelProps };
}

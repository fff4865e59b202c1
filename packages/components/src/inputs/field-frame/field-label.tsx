import type { FieldFrameResult } from '@rolltop/hooks';
import type { ReactNode } from 'react';

interface FieldLabelProps {
  frame: FieldFrameResult;
  label: ReactNode;
  labelAddon: ReactNode;
  labelDescription: ReactNode;
  required: boolean | undefined;
}

export function FieldLabel({ frame, label, labelAddon, labelDescription, required }: FieldLabelProps): ReactNode {
  const Label = frame.labelProps.htmlFor ? 'label' : 'span';
  return (
    <>
      {label && (
        <Label className="rolltop-field-label" {...frame.labelProps}>
          {label}
          {required && <span className="rolltop-field-required" aria-hidden />}
        </Label>
      )}
      {labelAddon && <span className="rolltop-field-addon">{labelAddon}</span>}
      {labelDescription && (
        <div className="rolltop-field-label-description" {...frame.labelDescriptionProps}>
          {labelDescription}
        </div>
      )}
    </>
  );
}

'use client';

import { type FieldFrameOptions, type FieldFrameResult, mergeProps } from '@rolltop/hooks';
import { forwardRef, type HTMLAttributes, type ReactNode } from 'react';
import { FieldIssues } from './field-issues.js';
import { FieldLabel } from './field-label.js';

/** How the frame of an input is laid out. */
export interface FieldLayoutProps {
  /** Whether the label stands above the control or beside it. @defaultValue 'above' */
  labelPlacement?: 'above' | 'beside';
  /**
   * Content after the label that is not part of the accessible name, such as a button with a tooltip.
   * @defaultValue none
   */
  labelAddon?: ReactNode;
  /**
   * Fills the parent with no border, as in a table cell. The label and other texts are for screen readers only.
   * @defaultValue false
   */
  frameless?: boolean;
}

/** The layout props of an input, and the attributes of its root element that do not clash with its `Options`. */
export type FramedProps<Options> = FieldLayoutProps &
  Omit<HTMLAttributes<HTMLDivElement>, keyof Options | 'children' | 'defaultValue' | 'defaultChecked' | 'prefix'>;

export interface FieldFrameProps
  extends FieldFrameOptions, Omit<FieldLayoutProps, 'labelPlacement'>, HTMLAttributes<HTMLDivElement> {
  /** Where the label stands. `after` suits a small control, such as a checkbox. @defaultValue 'above' */
  labelPlacement?: 'above' | 'beside' | 'after';
  /** The result of `useFieldFrame`, or the `frame` from an input's hook, for the same options. */
  frame: FieldFrameResult;
}

/** The label, descriptions, required mark and issues around a control. */
export const FieldFrame = /* @__PURE__ */ forwardRef<HTMLDivElement, FieldFrameProps>(function FieldFrame(props, ref) {
  const {
    frame,
    label,
    labelDescription,
    labelAddon,
    description,
    children,
    labelPlacement = 'above',
    frameless,
    issues,
    required,
    disabled,
    readOnly,
    id,
    'aria-label': name,
    'aria-labelledby': labelledBy,
    'aria-describedby': describedBy,
    'aria-invalid': invalid,
    ...rest
  } = props;
  return (
    <div
      data-label-placement={labelPlacement}
      data-frameless={frameless ? '' : undefined}
      data-severity={invalid && invalid !== 'false' ? 'error' : frame.severity}
      data-disabled={disabled ? '' : undefined}
      data-readonly={readOnly ? '' : undefined}
      {...mergeProps({ className: 'rolltop-field-root' }, rest)}
      ref={ref}
    >
      {(label || labelDescription || labelAddon) && (
        <div className="rolltop-field-heading">
          <FieldLabel
            frame={frame}
            label={label}
            labelAddon={labelAddon}
            labelDescription={labelDescription}
            required={required}
          />
        </div>
      )}
      <div className="rolltop-field-body">
        {children}
        {description && (
          <div className="rolltop-field-description" {...frame.descriptionProps}>
            {description}
          </div>
        )}
        <FieldIssues frame={frame} />
      </div>
    </div>
  );
});

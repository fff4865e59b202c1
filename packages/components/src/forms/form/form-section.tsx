'use client';

import { type FormSectionOptions, mergeProps, useFormSection, useWording } from '@rolltop/hooks';
import { forwardRef, type HTMLAttributes, type ReactNode, useContext, useMemo } from 'react';
import { Glyph } from '../../base/theme/glyph.js';
import { cellProps } from './cell-props.js';
import { FormLookContext } from './form-look.js';

export interface FormSectionProps extends FormSectionOptions, Omit<HTMLAttributes<HTMLDivElement>, 'title'> {
  /** The heading, or a catalog key. */
  title: ReactNode;
  /** Help under the heading, or a catalog key. */
  description?: ReactNode;
  /** How many of the grid's 12 columns the section takes. @defaultValue 12 */
  span?: number;
}

/** A titled group of fields with a grid of its own, which can be collapsible. */
export const FormSection = /* @__PURE__ */ forwardRef<HTMLDivElement, FormSectionProps>(
  function FormSection(props, ref) {
    const { title, description, span, children, collapsible, open, defaultOpen, onOpenChange, ...rest } = props;
    const { sectionProps, titleProps, toggleProps, contentProps, errorText } = useFormSection(props);
    const translate = useWording();
    const outer = useContext(FormLookContext);
    const look = useMemo(() => ({ ...outer, level: outer.level + 1 }), [outer]);
    const heading = <span {...titleProps}>{translate(title)}</span>;
    return (
      <div {...mergeProps({ ...sectionProps, ...cellProps(span, 'rolltop-form-section') }, rest)} ref={ref}>
        <div className="rolltop-form-heading" role="heading" aria-level={outer.level}>
          {toggleProps ? (
            <button className="rolltop-form-toggle" {...toggleProps}>
              <Glyph name="down" />
              {heading}
              {errorText && (
                <span className="rolltop-field-issue" data-severity="error">
                  <Glyph name="error" />
                  {errorText}
                </span>
              )}
            </button>
          ) : (
            heading
          )}
        </div>
        <div className="rolltop-form-grid" {...contentProps}>
          {description && <div className="rolltop-form-text">{translate(description)}</div>}
          <FormLookContext.Provider value={look}>{children}</FormLookContext.Provider>
        </div>
      </div>
    );
  },
);

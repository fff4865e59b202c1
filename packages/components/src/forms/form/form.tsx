'use client';

import type { FieldDefinitions, FieldSet, FormLayout } from '@rolltop/core';
import {
  type FormOptions,
  type FormResult,
  FormScopeProvider,
  mergeProps,
  SettingsProvider,
  useForm,
  useMergedRef,
  useWording,
} from '@rolltop/hooks';
import {
  type FormHTMLAttributes,
  type ForwardedRef,
  forwardRef,
  memo,
  type ReactNode,
  type RefAttributes,
  useId,
  useMemo,
} from 'react';
import type { AnyFieldOptionsByName, ControlsByKind, FieldOptionsByName } from './field-options.js';
import { allFields } from './field.js';
import { FormActions, FormFooter } from './form-footer.js';
import { FormLookContext, type InheritedFormLook } from './form-look.js';
import { LayoutItems } from './layout-items.js';

export interface FormProps<Fields extends FieldDefinitions = FieldDefinitions>
  extends FormOptions<Fields>, Omit<FormHTMLAttributes<HTMLFormElement>, 'title'> {
  /** The heading, or a catalog key. It names the form. */
  title?: ReactNode;
  /** Help under the heading, or a catalog key. */
  description?: ReactNode;
  /** The level of the heading. Sections use the levels below it. @defaultValue 2 */
  headingLevel?: number;
  /** How each field is drawn, by name: its span, control, descriptions and more. */
  fields?: FieldOptionsByName<NoInfer<Fields>>;
  /** The control to use for each kind of field instead of its default. */
  controls?: ControlsByKind;
  /** The order of the fields and their sections, as data. Ignored if there are children. @defaultValue all, in order */
  layout?: FormLayout;
  /** Whether labels are above their controls or beside them. @defaultValue 'above' */
  labelPlacement?: 'above' | 'beside';
  /** Whether every field is disabled. @defaultValue false */
  disabled?: boolean;
  /** Whether every field is read-only. @defaultValue false */
  readOnly?: boolean;
  /** Draws the buttons from what `useForm` returns. @defaultValue Save and Reset, unless disabled or read-only */
  actions?: (form: FormResult) => ReactNode;
}

function FormHeading({
  id,
  level,
  title,
  description,
}: {
  id: string;
  level: number;
  title: ReactNode;
  description: ReactNode;
}): ReactNode {
  const translate = useWording();
  return (
    <div className="rolltop-form-header">
      {title && (
        <div id={id} className="rolltop-form-title" role="heading" aria-level={level}>
          {translate(title)}
        </div>
      )}
      {description && <div className="rolltop-form-text">{translate(description)}</div>}
    </div>
  );
}

interface FormBodyProps
  extends InheritedFormLook, Pick<FormProps, 'fields' | 'layout' | 'disabled' | 'readOnly' | 'children'> {
  fieldSet: FieldSet;
}

/** Memoised, so that a change in the state of a save does not render the fields again. */
const FormBody = /* @__PURE__ */ memo(function FormBody(props: FormBodyProps) {
  const { fieldSet, fields, controls, labelPlacement, disabled, readOnly, level, layout, children } = props;
  const look = useMemo(() => ({ controls, labelPlacement, level }), [controls, labelPlacement, level]);
  return (
    <FormScopeProvider of={fieldSet} fields={fields} disabled={disabled} readOnly={readOnly}>
      <FormLookContext.Provider value={look}>
        <div className="rolltop-form-grid">
          {children ?? (layout ? <LayoutItems layout={layout} /> : allFields(fieldSet))}
        </div>
      </FormLookContext.Provider>
    </FormScopeProvider>
  );
});

function FormRoot<Fields extends FieldDefinitions>(
  props: FormProps<Fields>,
  ref: ForwardedRef<HTMLFormElement>,
): ReactNode {
  const {
    model,
    onSave,
    saveOnlyWhenValid,
    warnOnLeave,
    title,
    description,
    headingLevel = 2,
    fields,
    controls,
    layout,
    labelPlacement = 'above',
    disabled = false,
    readOnly = false,
    actions,
    children,
    ...rest
  } = props;
  const form = useForm(props);
  const titleId = useId();
  // The components below look fields up by name at run time, so the fields' static types are dropped here.
  const bodyProps = {
    fieldSet: model as unknown as FieldSet,
    fields: fields as AnyFieldOptionsByName | undefined,
    level: title ? headingLevel + 1 : headingLevel,
  };
  const rootProps = {
    ...form.formProps,
    className: 'rolltop-form-root',
    'aria-labelledby': title ? titleId : undefined,
  };
  return (
    <form
      data-label-placement={labelPlacement}
      {...mergeProps(rootProps, rest)}
      ref={useMergedRef<HTMLFormElement>(form.formProps.ref, ref)}
    >
      <SettingsProvider {...form.settings}>
        {(title || description) && (
          <FormHeading id={titleId} level={headingLevel} title={title} description={description} />
        )}
        <FormBody
          {...bodyProps}
          controls={controls}
          layout={layout}
          labelPlacement={labelPlacement}
          disabled={disabled}
          readOnly={readOnly}
        >
          {children}
        </FormBody>
        <FormFooter form={form}>
          {actions ? actions(form) : !disabled && !readOnly && <FormActions {...form} />}
        </FormFooter>
      </SettingsProvider>
    </form>
  );
}

/** A whole form, drawn from a view model or laid out by hand with `Field` and `FormSection`. */
export const Form = /* @__PURE__ */ forwardRef(FormRoot) as <Fields extends FieldDefinitions>(
  // The cast gives back the type parameter, which forwardRef drops.
  props: FormProps<Fields> & RefAttributes<HTMLFormElement>,
) => ReactNode;

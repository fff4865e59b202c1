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
import { Layout } from './form-layout.js';
import { type FormLook, FormLookContext } from './form-look.js';

export interface FormProps<Fields extends FieldDefinitions = FieldDefinitions>
  extends FormOptions<Fields>, Omit<FormHTMLAttributes<HTMLFormElement>, 'title'> {
  /** The heading, or a catalog key. It names the form. */
  title?: ReactNode;
  /** Help under the heading, or a catalog key. */
  description?: ReactNode;
  /** The level of the heading. Sections count on from it. @defaultValue 2 */
  headingLevel?: number;
  /** How each field is drawn, by name: its span, control, descriptions and more. */
  fields?: FieldOptionsByName<NoInfer<Fields>>;
  /** A control for each kind of field, in place of its default one. */
  controls?: ControlsByKind;
  /** The order of the fields and their sections, as data. Children take its place. @defaultValue all, in order */
  layout?: FormLayout;
  /** Whether labels stand above their controls or beside them. @defaultValue 'above' */
  labelPlacement?: 'above' | 'beside';
  /** Whether no field can be used. @defaultValue false */
  disabled?: boolean;
  /** Whether no field can be changed. @defaultValue false */
  readOnly?: boolean;
  /** Draws the buttons from what `useForm` returns. @defaultValue Save and Reset, unless disabled or read-only */
  actions?: (form: FormResult) => ReactNode;
}

function Heading({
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
  const word = useWording();
  return (
    <div className="rolltop-form-header">
      {title && (
        <div id={id} className="rolltop-form-title" role="heading" aria-level={level}>
          {word(title)}
        </div>
      )}
      {description && <div className="rolltop-form-text">{word(description)}</div>}
    </div>
  );
}

interface BodyProps extends FormLook, Pick<FormProps, 'fields' | 'layout' | 'disabled' | 'readOnly' | 'children'> {
  set: FieldSet;
}

/** Memoised, so that the state of a save draws no field again. */
const Body = /* @__PURE__ */ memo(function Body(props: BodyProps) {
  const { set, fields, controls, labelPlacement, disabled, readOnly, level, layout, children } = props;
  const look = useMemo(() => ({ controls, labelPlacement, level }), [controls, labelPlacement, level]);
  return (
    <FormScopeProvider of={set} fields={fields} disabled={disabled} readOnly={readOnly}>
      <FormLookContext.Provider value={look}>
        <div className="rolltop-form-grid">{children ?? (layout ? <Layout layout={layout} /> : allFields(set))}</div>
      </FormLookContext.Provider>
    </FormScopeProvider>
  );
});

function FormRoot<Fields extends FieldDefinitions>(
  props: FormProps<Fields>,
  ref: ForwardedRef<HTMLFormElement>,
): ReactNode {
  const { model, onSave, saveOnlyWhenValid, warnOnLeave, title, description, headingLevel = 2, ...notModel } = props;
  const {
    fields,
    controls,
    layout,
    labelPlacement = 'above',
    disabled = false,
    readOnly = false,
    ...notLook
  } = notModel;
  const { actions, children, ...rest } = notLook;
  const form = useForm(props);
  const titleId = useId();
  // Below here fields are reached by name at run time, so their types are let go.
  const body = {
    set: model as unknown as FieldSet,
    fields: fields as AnyFieldOptionsByName | undefined,
    level: title ? headingLevel + 1 : headingLevel,
  };
  const own = { ...form.formProps, className: 'rolltop-form-root', 'aria-labelledby': title ? titleId : undefined };
  return (
    <form
      data-label-placement={labelPlacement}
      {...mergeProps(own, rest)}
      ref={useMergedRef<HTMLFormElement>(form.formProps.ref, ref)}
    >
      <SettingsProvider {...form.settings}>
        {(title || description) && (
          <Heading id={titleId} level={headingLevel} title={title} description={description} />
        )}
        <Body
          {...body}
          controls={controls}
          layout={layout}
          labelPlacement={labelPlacement}
          disabled={disabled}
          readOnly={readOnly}
        >
          {children}
        </Body>
        <FormFooter form={form}>
          {actions ? actions(form) : !disabled && !readOnly && <FormActions form={form} />}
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

'use client';

import type { Field as AnyField, FieldSet, GroupField, ListField } from '@rolltop/core';
import {
  fieldOptionsAt,
  type FormFieldResult,
  FormScopeProvider,
  useFieldFrame,
  useFormField,
  useScopedField,
  useWording,
} from '@rolltop/hooks';
import { Children, isValidElement, memo, type ReactNode, useContext, useMemo } from 'react';
import { FieldIssues } from '../../inputs/field-frame/field-issues.js';
import { FieldHelp } from './field-help.js';
import type { AnyFieldOptions } from './field-options.js';
import { FieldRows } from './field-rows.js';
import { FormLookContext } from './form-look.js';
import { FormSection } from './form-section.js';
import { ValueCell } from './value-cell.js';

export interface FieldProps extends AnyFieldOptions {
  /** The field's name or dotted path, relative to the enclosing form, group or row. */
  name: string;
  /** The layout of a group, or of each row of a list. @defaultValue all its fields, in order */
  children?: ReactNode;
}

interface FieldCellProps<Kind = AnyField> {
  field: Kind;
  options: AnyFieldOptions;
  children?: ReactNode;
}

/** Whether the spans of a list's row add up to one line of the grid. */
function fitsOneLine(row: AnyField, { fields }: AnyFieldOptions, children: ReactNode): boolean {
  if (row.kind !== 'group') return true;
  const childProps = Children.toArray(children).map((child) =>
    isValidElement<Partial<FieldProps>>(child) ? child.props : {},
  );
  const cells: Partial<FieldProps>[] = children ? childProps : Object.keys(row.fields).map((name) => ({ name }));
  const spans = cells.map(({ name = '', span }) => span ?? fieldOptionsAt(fields, name).span ?? 12);
  return spans.reduce((sum, span) => sum + span, 0) <= 12;
}

/** Every field of a form, group or row, in order. */
export function allFields({ fields }: FieldSet): ReactNode {
  return Object.keys(fields).map((name) => <Field key={name} name={name} />);
}

/** Makes the `Field`s inside look up their names in the group `field`. */
function GroupScope({
  field,
  options,
  children,
  inRow = false,
}: FieldCellProps<GroupField> & { inRow?: boolean }): ReactNode {
  const outer = useContext(FormLookContext);
  const { fields, disabled, readOnly, labelPlacement = inRow ? 'above' : outer.labelPlacement } = options;
  const look = useMemo(() => ({ ...outer, labelPlacement }), [outer, labelPlacement]);
  return (
    <FormScopeProvider of={field} fields={fields} disabled={disabled} readOnly={readOnly}>
      <FormLookContext.Provider value={look}>{children ?? allFields(field)}</FormLookContext.Provider>
    </FormScopeProvider>
  );
}

function ListRow({ field, options, children }: FieldCellProps): ReactNode {
  const frame = useFieldFrame({ issues: useFormField(field).issues });
  const { control, placeholder, disabled, readOnly, min, max, step, rows, fields } = options;
  if (field.kind !== 'group') {
    return (
      <FieldCell
        field={field}
        options={{ control, placeholder, disabled, readOnly, min, max, step, rows, fields, labelPlacement: 'above' }}
      />
    );
  }
  return (
    <>
      <GroupScope field={field} options={options} inRow>
        {children}
      </GroupScope>
      <FieldIssues frame={frame} />
    </>
  );
}

/** A group or a list, as a section. */
function ParentCell({
  field,
  options,
  formField,
  children,
}: FieldCellProps<GroupField | ListField> & { formField: FormFieldResult }): ReactNode {
  const frame = useFieldFrame({ issues: formField.issues });
  const translate = useWording();
  const { label = formField.label, description, labelDescription, tooltip, span, className, id, collapsible } = options;
  const locked = Boolean(options.disabled || options.readOnly) || formField.readOnly;
  const help = (labelDescription || tooltip) && (
    <>
      {translate(labelDescription)} {tooltip && <FieldHelp label={formField.label}>{translate(tooltip)}</FieldHelp>}
    </>
  );
  return (
    <FormSection
      title={label}
      description={help}
      span={span}
      className={className}
      id={id}
      collapsible={collapsible}
      {...formField.wrapperProps}
    >
      {field.kind === 'group' ? (
        <GroupScope field={field} options={options}>
          {children}
        </GroupScope>
      ) : (
        <FieldRows
          list={field}
          locked={locked}
          isTabular={(row) => fitsOneLine(row, options, children)}
          renderRow={(row) => (
            <ListRow field={row} options={options}>
              {children}
            </ListRow>
          )}
        />
      )}
      {description && <div className="rolltop-form-text">{translate(description)}</div>}
      <FieldIssues frame={frame} />
    </FormSection>
  );
}

function FieldCell({ field, options, children }: FieldCellProps): ReactNode {
  const formField = useFormField(field);
  if (formField.hidden) return null;
  if (field.kind !== 'group' && field.kind !== 'list') {
    return <ValueCell field={field} formField={formField} options={options} />;
  }
  return (
    <ParentCell field={field} formField={formField} options={options}>
      {children}
    </ParentCell>
  );
}

/** One field of the enclosing form, of any kind. Its props override the options in the form's `fields`. */
export const Field = /* @__PURE__ */ memo(function Field({ name, children, ...own }: FieldProps) {
  const { field, options } = useScopedField<AnyFieldOptions>(name, own);
  return (
    <FieldCell key={field.key} field={field} options={options}>
      {children}
    </FieldCell>
  );
});

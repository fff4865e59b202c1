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
  /** The field's name or dotted path, from the form, group or row around it. */
  name: string;
  /** In a group or a list, its layout or that of each row. @defaultValue all its fields, in order */
  children?: ReactNode;
}

interface CellProps<Kind = AnyField> {
  field: Kind;
  options: AnyFieldOptions;
  children?: ReactNode;
}

/** Whether the spans of a list's row add up to one line of the grid. */
function fitsOneLine(row: AnyField, { fields }: AnyFieldOptions, children: ReactNode): boolean {
  if (row.kind !== 'group') return true;
  const laid = Children.toArray(children).map((child) =>
    isValidElement<Partial<FieldProps>>(child) ? child.props : {},
  );
  const cells: Partial<FieldProps>[] = children ? laid : Object.keys(row.fields).map((name) => ({ name }));
  return cells.reduce((sum, { name = '', span }) => sum + (span ?? fieldOptionsAt(fields, name).span ?? 12), 0) <= 12;
}

/** Every field of a form, group or row, in order. */
export function allFields({ fields }: FieldSet): ReactNode {
  return Object.keys(fields).map((name) => <Field key={name} name={name} />);
}

/** Makes `field` the place where the names inside are looked up. */
function Within({ field, options, children, inRow = false }: CellProps<GroupField> & { inRow?: boolean }): ReactNode {
  const outer = useContext(FormLookContext);
  const { fields, disabled, readOnly, labelPlacement = inRow ? 'above' : outer.labelPlacement } = options;
  const look = useMemo(() => ({ ...outer, labelPlacement }), [outer, labelPlacement]);
  return (
    <FormScopeProvider of={field} fields={fields} disabled={disabled} readOnly={readOnly}>
      <FormLookContext.Provider value={look}>{children ?? allFields(field)}</FormLookContext.Provider>
    </FormScopeProvider>
  );
}

function Row({ field, options, children }: CellProps): ReactNode {
  const frame = useFieldFrame({ issues: useFormField(field).issues });
  const { control, placeholder, disabled, readOnly, min, max, step, rows, fields } = options;
  if (field.kind !== 'group') {
    return (
      <Cell
        field={field}
        options={{ control, placeholder, disabled, readOnly, min, max, step, rows, fields, labelPlacement: 'above' }}
      />
    );
  }
  return (
    <>
      <Within field={field} options={options} inRow>
        {children}
      </Within>
      <FieldIssues frame={frame} />
    </>
  );
}

/** A group or a list, as a section. */
function ParentCell({
  field,
  options,
  place,
  children,
}: CellProps<GroupField | ListField> & { place: FormFieldResult }): ReactNode {
  const frame = useFieldFrame({ issues: place.issues });
  const word = useWording();
  const { label = place.label, description, labelDescription, tooltip, span, className, id, collapsible } = options;
  const locked = Boolean(options.disabled || options.readOnly) || place.readOnly;
  const help = (labelDescription || tooltip) && (
    <>
      {word(labelDescription)} {tooltip && <FieldHelp label={place.label}>{word(tooltip)}</FieldHelp>}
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
      {...place.wrapperProps}
    >
      {field.kind === 'group' ? (
        <Within field={field} options={options}>
          {children}
        </Within>
      ) : (
        <FieldRows
          list={field}
          locked={locked}
          isTabular={(row) => fitsOneLine(row, options, children)}
          renderRow={(row) => (
            <Row field={row} options={options}>
              {children}
            </Row>
          )}
        />
      )}
      {description && <div className="rolltop-form-text">{word(description)}</div>}
      <FieldIssues frame={frame} />
    </FormSection>
  );
}

function Cell({ field, options, children }: CellProps): ReactNode {
  const place = useFormField(field);
  if (place.hidden) return null;
  if (field.kind !== 'group' && field.kind !== 'list') {
    return <ValueCell field={field} place={place} options={options} />;
  }
  return (
    <ParentCell field={field} place={place} options={options}>
      {children}
    </ParentCell>
  );
}

/** One field of the form around it, of any kind. Its props add to what the form's `fields` say of it. */
export const Field = /* @__PURE__ */ memo(function Field({ name, children, ...own }: FieldProps) {
  const { field, options } = useScopedField<AnyFieldOptions>(name, own);
  return (
    <Cell key={field.key} field={field} options={options}>
      {children}
    </Cell>
  );
});

'use client';

import type { DefinitionAt, FieldName, ViewModel } from '@rolltop/core';
import type { ReactNode } from 'react';
import type { FieldOptionsFor } from './field-options.js';
import { Field } from './field.js';

/** The field definitions of a view model or, with a `Path`, of the group or list row at that path. */
export type FieldsIn<Model, Path = undefined> = Path extends string
  ? InnerFieldsOf<DefinitionAt<FieldsIn<Model>, Path>>
  : Model extends ViewModel<infer Fields>
    ? Fields
    : never;

/** The field definitions inside a group, or inside each row of a list. */
type InnerFieldsOf<Definition> = Definition extends { readonly item: infer Row }
  ? InnerFieldsOf<Row>
  : Definition extends { readonly fields: infer Fields }
    ? Fields
    : never;

/** A `Field` that takes only the names among `Fields`, and as `control` only a component that suits the field's value. */
export type TypedField<Fields> = <Name extends FieldName<Fields> & string>(
  props: { name: Name; children?: ReactNode } & FieldOptionsFor<DefinitionAt<Fields, Name>>,
) => ReactNode;

/** Returns `Field`, typed for a view model. With a `Path`, it is typed for use inside that group or list. */
export function typedField<Model, Path extends FieldName<FieldsIn<Model>> | undefined = undefined>(): TypedField<
  FieldsIn<Model, Path>
> {
  // Field takes any name, and the options of any field.
  return Field as unknown as TypedField<FieldsIn<Model, Path>>;
}

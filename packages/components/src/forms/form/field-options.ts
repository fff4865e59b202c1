import type { Choice, ControlName, FieldDefinition, FieldLook, ValueField } from '@rolltop/core';
import type { FieldFrameResult } from '@rolltop/hooks';
import type { ComponentType, ReactNode } from 'react';

/** What an app's own control gets. The form draws the label, descriptions and issues around it. */
export interface ControlProps<Value = unknown> {
  /** For `setValue`, `setText` and `data`. */
  readonly field: ValueField<Value>;
  readonly value: Value;
  /** The text as typed, or the value as the locale writes it. */
  readonly text: string;
  readonly choices: readonly Choice[];
  /** The id and ARIA attributes for the element that takes focus. */
  readonly controlProps: FieldFrameResult['controlProps'];
  readonly name: string;
  readonly placeholder: string | undefined;
  readonly required: boolean;
  readonly disabled: boolean;
  readonly readOnly: boolean;
}

/** A built-in control by name, or the app's own component. */
export type Control<Value = never> = ControlName | ComponentType<ControlProps<Value>>;

/** How one field is drawn. A text may be a catalog key. */
export interface FieldOptions<Value = never> extends FieldLook<ReactNode> {
  /** The control, in place of the default one for the field's kind. */
  readonly control?: Control<Value>;
  /** The label to show. Messages still use the model's. @defaultValue the model's */
  readonly label?: ReactNode;
  /** Whether the label stands above the control or beside it. @defaultValue the form's */
  readonly labelPlacement?: 'above' | 'beside';
  /** Whether it shows the required mark. @defaultValue whether its rules require a value */
  readonly required?: boolean;
  /** Keeps a person from editing it, also where the model allows that. @defaultValue false */
  readonly readOnly?: boolean;
}

type RowOptionsFor<Item> = FieldDefinition extends Item ? AnyFieldOptions : FieldOptionsFor<Item>;

/** How the field with this definition is drawn. */
export type FieldOptionsFor<Definition> = Definition extends { readonly kind: 'group'; readonly fields: infer Fields }
  ? FieldOptions & { readonly fields?: FieldOptionsByName<Fields> }
  : Definition extends { readonly kind: 'list'; readonly item: infer Item }
    ? RowOptionsFor<Item>
    : FieldOptions<Definition extends { readonly empty: infer Value } ? Value : never>;

/** How the fields of a view model are drawn. A group's or a list's own are under its `fields`. */
export type FieldOptionsByName<Fields> = string extends keyof Fields
  ? AnyFieldOptionsByName
  : { readonly [Name in keyof Fields]?: FieldOptionsFor<Fields[Name]> };

/** The options of a field whose type is not known. */
export interface AnyFieldOptions extends Omit<FieldOptions, 'control'> {
  /** A built-in control by name, or the app's own component. @defaultValue that of the field's kind */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- A control both reads and writes its value, so no other type takes them all.
  readonly control?: Control<any>;
  /** In a group or a list, how the fields inside are drawn. */
  readonly fields?: AnyFieldOptionsByName;
}

export type AnyFieldOptionsByName = Readonly<Record<string, AnyFieldOptions | undefined>>;

/** A control for each kind of field, in place of its default one. */
export type ControlsByKind = { readonly [Kind in ValueField['kind']]?: AnyFieldOptions['control'] };

import type { Choice, ControlName, FieldDefinition, FieldLook, ValueField } from '@rolltop/core';
import type { FieldFrameResult } from '@rolltop/hooks';
import type { ComponentType, ReactNode } from 'react';

/** The props of an app's own control. The form draws the label, descriptions and issues around the control. */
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
export type FieldControl<Value = never> = ControlName | ComponentType<ControlProps<Value>>;

/** The display options of one field. Any text may be a catalog key. */
export interface FieldDisplayOptions<Value = never> extends FieldLook<ReactNode> {
  /** The control to use instead of the default for the field's kind. */
  readonly control?: FieldControl<Value>;
  /** The label to show. Messages still use the model's. @defaultValue the model's */
  readonly label?: ReactNode;
  /** Whether the label is above the control or beside it. @defaultValue the form's */
  readonly labelPlacement?: 'above' | 'beside';
  /** Whether the field shows the required mark. @defaultValue whether its rules require a value */
  readonly required?: boolean;
  /** Stops the user from editing the field, even if the model allows it. @defaultValue false */
  readonly readOnly?: boolean;
}

/** The display options of a list whose rows have the definition `Item`. */
type ListRowOptionsFor<Item> = FieldDefinition extends Item ? AnyFieldOptions : FieldOptionsFor<Item>;

/** The display options of a field with this definition. */
export type FieldOptionsFor<Definition> = Definition extends { readonly kind: 'group'; readonly fields: infer Fields }
  ? FieldDisplayOptions & { readonly fields?: FieldOptionsByName<Fields> }
  : Definition extends { readonly kind: 'list'; readonly item: infer Item }
    ? ListRowOptionsFor<Item>
    : FieldDisplayOptions<Definition extends { readonly empty: infer Value } ? Value : never>;

/** Display options by field name. Those of nested fields go under their group's or list's `fields`. */
export type FieldOptionsByName<Fields> = string extends keyof Fields
  ? AnyFieldOptionsByName
  : { readonly [Name in keyof Fields]?: FieldOptionsFor<Fields[Name]> };

/** The display options of a field whose type is not known. */
export interface AnyFieldOptions extends Omit<FieldDisplayOptions, 'control'> {
  /** A built-in control by name, or the app's own component. @defaultValue that of the field's kind */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- A control both reads and writes its value, so no other type takes them all.
  readonly control?: FieldControl<any>;
  /** In a group or a list, the display options of the fields inside. */
  readonly fields?: AnyFieldOptionsByName;
}

/** Display options by field name, for fields whose types are not known. */
export type AnyFieldOptionsByName = Readonly<Record<string, AnyFieldOptions | undefined>>;

/** The control to use for each kind of field instead of its default. */
export type ControlsByKind = { readonly [Kind in ValueField['kind']]?: AnyFieldOptions['control'] };

import type { Messages, Rules } from '@rolltop/validation';
import type { Choices } from '../../base/converters/choice.js';
import type { Converter } from '../../base/converters/converter.js';
import type { NumberConverterOptions } from '../../base/converters/number.js';

/** The options that every kind of field takes. */
export interface FieldOptions<Data = unknown, Value = unknown> {
  /** A text or a catalog key. @defaultValue made from the field's name */
  readonly label?: string;
  /** A rule string, a validator, a Standard Schema, or an array of those. */
  readonly rules?: Rules<Value>;
  /** Messages for this field only, by issue code. */
  readonly messages?: Messages;
  /** A hidden field keeps its value and does not block saving. A function may read signals. @defaultValue false */
  readonly hidden?: boolean | (() => boolean);
  /** Whether the user cannot edit the field; code still can. A function may read signals. @defaultValue false */
  readonly readOnly?: boolean | (() => boolean);
  /** How many milliseconds the field's async rules wait after a change. @defaultValue the view model's */
  readonly debounce?: number;
  /** Any data of the app's, such as a unit or a layout hint. */
  readonly data?: Data;
}

/** How the fields of a group or a view model depend on each other. Each function reruns when what it read changes. */
export interface FieldRelations<Fields extends FieldDefinitions> {
  /** By field name: whether the field is hidden. */
  readonly hiddenWhen?: { readonly [Name in keyof Fields]?: (values: Values<Fields>) => boolean };
  /** By field name: whether the field is read-only. */
  readonly readOnlyWhen?: { readonly [Name in keyof Fields]?: (values: Values<Fields>) => boolean };
  /** By field name: computes the field's value from the other values. A derived field is read-only. */
  readonly derive?: { readonly [Name in keyof Fields]?: (values: Values<Fields>) => FieldValueOf<Fields[Name]> };
}

/** The kinds of field that hold one value, as opposed to groups and lists. */
export type ValueFieldKind =
  'text' | 'password' | 'integer' | 'decimal' | 'boolean' | 'date' | 'choice' | 'choices' | 'custom';

/** The definition of a field that holds one value. */
export interface ValueDefinition<Value = unknown, Data = unknown> extends FieldOptions<Data> {
  readonly kind: ValueFieldKind;
  readonly initial: Value;
  /** What `null` and `undefined` become. */
  readonly empty: Value;
  readonly converter: Converter<Value>;
  readonly choices?: Choices;
  readonly numberFormat?: NumberConverterOptions;
}

/** A group's `hiddenWhen`, `readOnlyWhen` or `derive`, without the types of the fields: a function for each name. */
export type RelationFunctions = Readonly<Record<string, ((values: never) => unknown) | undefined>>;

/** What `field.group` returns. */
export interface GroupDefinition<
  Fields extends FieldDefinitions = FieldDefinitions,
  Data = unknown,
> extends FieldOptions<Data> {
  readonly kind: 'group';
  readonly fields: Fields;
  readonly hiddenWhen?: RelationFunctions;
  readonly readOnlyWhen?: RelationFunctions;
  readonly derive?: RelationFunctions;
}

/** What `field.list` returns. */
export interface ListDefinition<
  Item extends FieldDefinition = FieldDefinition,
  Data = unknown,
> extends FieldOptions<Data> {
  readonly kind: 'list';
  readonly item: Item;
  readonly initial?: readonly unknown[];
}

/** What a `field.…` function returns. It holds no state, so view models can share it. */
export type FieldDefinition = ValueDefinition | GroupDefinition | ListDefinition;

/** Field definitions by name. */
export interface FieldDefinitions {
  readonly [name: string]: FieldDefinition;
}

/** The type of the value of a field with this definition. */
export type FieldValueOf<Definition> = Definition extends { readonly kind: 'group'; readonly fields: infer Fields }
  ? Values<Fields>
  : Definition extends { readonly kind: 'list'; readonly item: infer Item }
    ? readonly FieldValueOf<Item>[]
    : Definition extends { readonly empty: infer Value }
      ? Value
      : never;

/** The values of some fields, by name. */
export type Values<Fields> = { readonly [Name in keyof Fields]: FieldValueOf<Fields[Name]> };

/** What a field with this definition accepts. Any nested value may be missing, or `null` as in a database. */
export type FieldInputOf<Definition> = Definition extends { readonly kind: 'group'; readonly fields: infer Fields }
  ? InputValues<Fields>
  : Definition extends { readonly kind: 'list'; readonly item: infer Item }
    ? readonly FieldInputOf<Item>[]
    : FieldValueOf<Definition>;

/** The values that some fields accept, by name. Each may be missing or `null`. */
export type InputValues<Fields> = { readonly [Name in keyof Fields]?: FieldInputOf<Fields[Name]> | null };

/** The definitions directly inside a group, by name, or inside a list, by index. */
type ChildDefinitionsOf<Definition> = [Definition] extends [{ readonly kind: 'group'; readonly fields: infer Fields }]
  ? Fields
  : [Definition] extends [{ readonly kind: 'list'; readonly item: infer Item }]
    ? Record<`${number}`, Item>
    : never;

/** The dotted paths to the fields inside the group or list called `Name`. */
type NestedFieldName<Name extends string | number, Children> = [Children] extends [never]
  ? never
  : `${Name}.${FieldName<Children>}`;

/** The name of a field, or a dotted path to one, such as `lines.0.quantity`. */
export type FieldName<Fields> = {
  [Name in keyof Fields & (string | number)]: Name | NestedFieldName<Name, ChildDefinitionsOf<Fields[Name]>>;
}[keyof Fields & (string | number)];

/** The definition that a name or a dotted path leads to. */
export type DefinitionAt<Fields, Name> = Name extends keyof Fields
  ? Fields[Name]
  : Name extends `${infer First}.${infer Rest}`
    ? DefinitionAt<ChildDefinitionsOf<DefinitionAt<Fields, First>>, Rest>
    : never;

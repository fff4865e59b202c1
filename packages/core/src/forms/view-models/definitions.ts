import type { Messages, Rules } from '@rolltop/validation';
import type { Choices } from '../../base/converters/choice.js';
import type { Converter } from '../../base/converters/converter.js';
import type { NumberConverterOptions } from '../../base/converters/number.js';

/** What every kind of field takes. */
export interface FieldOptions<Data = unknown, Value = unknown> {
  /** A text or a catalog key. @defaultValue made from the field's name */
  readonly label?: string;
  /** A rule string, a validator, a Standard Schema, or an array of those. */
  readonly rules?: Rules<Value>;
  /** This field's own wordings, by issue code. */
  readonly messages?: Messages;
  /** A hidden field keeps its value and does not block. A function may read signals. @defaultValue false */
  readonly hidden?: boolean | (() => boolean);
  /** Whether a person may not edit it; code still may. A function may read signals. @defaultValue false */
  readonly readOnly?: boolean | (() => boolean);
  /** How many milliseconds its async rules wait after a change. @defaultValue the view model's */
  readonly debounce?: number;
  /** Anything of the app's own, such as a unit or a layout hint. */
  readonly data?: Data;
}

/** How the fields of a group or a view model depend on each other. Each function reruns when what it read changes. */
export interface Relations<Fields extends FieldDefinitions> {
  /** By field: when it is hidden. */
  readonly hiddenWhen?: { readonly [Name in keyof Fields]?: (values: Values<Fields>) => boolean };
  /** By field: when it is read-only. */
  readonly readOnlyWhen?: { readonly [Name in keyof Fields]?: (values: Values<Fields>) => boolean };
  /** By field: how its value follows from the others. A derived field is read-only. */
  readonly derive?: { readonly [Name in keyof Fields]?: (values: Values<Fields>) => ValueOf<Fields[Name]> };
}

export type ValueKind =
  'text' | 'password' | 'integer' | 'decimal' | 'boolean' | 'date' | 'choice' | 'choices' | 'custom';

export interface ValueDefinition<Value = unknown, Data = unknown> extends FieldOptions<Data> {
  readonly kind: ValueKind;
  readonly initial: Value;
  /** What `null` and `undefined` become. */
  readonly empty: Value;
  readonly converter: Converter<Value>;
  readonly choices?: Choices;
  readonly numberFormat?: NumberConverterOptions;
}

type ByName = Readonly<Record<string, ((values: never) => unknown) | undefined>>;

export interface GroupDefinition<
  Fields extends FieldDefinitions = FieldDefinitions,
  Data = unknown,
> extends FieldOptions<Data> {
  readonly kind: 'group';
  readonly fields: Fields;
  readonly hiddenWhen?: ByName;
  readonly readOnlyWhen?: ByName;
  readonly derive?: ByName;
}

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

export interface FieldDefinitions {
  readonly [name: string]: FieldDefinition;
}

export type ValueOf<Definition> = Definition extends { readonly kind: 'group'; readonly fields: infer Fields }
  ? Values<Fields>
  : Definition extends { readonly kind: 'list'; readonly item: infer Item }
    ? readonly ValueOf<Item>[]
    : Definition extends { readonly empty: infer Value }
      ? Value
      : never;

/** The values of some fields, by name. */
export type Values<Fields> = { readonly [Name in keyof Fields]: ValueOf<Fields[Name]> };

/** A value in which anything may be left out, or be `null` as in a database. */
export type InputOf<Definition> = Definition extends { readonly kind: 'group'; readonly fields: infer Fields }
  ? Inputs<Fields>
  : Definition extends { readonly kind: 'list'; readonly item: infer Item }
    ? readonly InputOf<Item>[]
    : ValueOf<Definition>;

export type Inputs<Fields> = { readonly [Name in keyof Fields]?: InputOf<Fields[Name]> | null };

type ChildrenOf<Definition> = [Definition] extends [{ readonly kind: 'group'; readonly fields: infer Fields }]
  ? Fields
  : [Definition] extends [{ readonly kind: 'list'; readonly item: infer Item }]
    ? Record<`${number}`, Item>
    : never;

type NamesUnder<Name extends string | number, Children> = [Children] extends [never]
  ? never
  : `${Name}.${FieldName<Children>}`;

/** The name of a field, or a dotted path to one, such as `lines.0.quantity`. */
export type FieldName<Fields> = {
  [Name in keyof Fields & (string | number)]: Name | NamesUnder<Name, ChildrenOf<Fields[Name]>>;
}[keyof Fields & (string | number)];

export type DefinitionAt<Fields, Name> = Name extends keyof Fields
  ? Fields[Name]
  : Name extends `${infer First}.${infer Rest}`
    ? DefinitionAt<ChildrenOf<DefinitionAt<Fields, First>>, Rest>
    : never;

import type { Signal } from '@preact/signals-core';
import type { Issue, IssuePath } from '@rolltop/validation';
import type { Choice } from '../../base/converters/choice.js';
import type { Converter } from '../../base/converters/converter.js';
import type { NumberConverterOptions } from '../../base/converters/number.js';
import type { CheckResult } from '../checks/checkable.js';
import type {
  DefinitionAt,
  FieldDefinition,
  FieldDefinitions,
  FieldInputOf,
  FieldName,
  FieldValueOf,
  InputValues,
  ValueFieldKind,
  Values,
} from './definitions.js';

/** The observable state of a field or a view model. The state of a group or list includes the fields inside it. */
export interface FieldState<Value> {
  /** The value as last saved or loaded. */
  readonly saved: Value;
  /** Whether the value differs from the saved value. */
  readonly dirty: boolean;
  /** Whether the user has visited and left the field. */
  readonly touched: boolean;
  /** Whether an async rule is in progress. */
  readonly pending: boolean;
  /** Whether a save is in progress. */
  readonly saving: boolean;
  /** Whether there is no error, shown or not, and no pending rule. */
  readonly valid: boolean;
  /** The issues to show now. The view model's `mode` decides when they appear. */
  readonly issues: readonly Issue[];
  /** All issues, including those that are not shown yet. */
  readonly allIssues: readonly Issue[];
  /** The part of `issues` that is not about a field inside this group or list. */
  readonly ownIssues: readonly Issue[];
  /** Runs the rules now, shows their issues, and waits for the async ones. */
  validate(): Promise<CheckResult>;
  /** Restores the saved value, hides the issues and aborts async rules. */
  reset(): void;
}

/** What value fields, groups and lists have in common. */
interface FieldBase<Value, Input, Data> extends FieldState<Value> {
  /** Stays with the field when its row moves, so it serves as a React key. */
  readonly key: string;
  readonly path: IssuePath;
  /** The dotted path, for an input's `name`. */
  readonly name: string;
  /** The label, translated. */
  readonly label: string;
  readonly data: Data;
  readonly required: boolean;
  readonly hidden: boolean;
  readonly readOnly: boolean;
  /** The parsed value, or the field's empty value while the text cannot be parsed. */
  readonly value: Value;
  /** Changes the value, as an edit. */
  setValue(value: Input): void;
  /** Reports that the user has left the field. */
  touch(): void;
}

/** A field that holds one value in three layers: `text`, `value` and `saved`. */
export interface ValueField<Value = unknown, Data = unknown> extends FieldBase<Value, Value, Data> {
  readonly kind: ValueFieldKind;
  /** The text as typed, or else the value as the locale writes it. */
  readonly text: string;
  /** The choices, with translated labels. Empty unless the kind is `choice` or `choices`. */
  readonly choices: readonly Choice[];
  /** Converts between the field's text and its value. */
  readonly converter: Converter<Value>;
  /** The `format` of an integer or decimal field. */
  readonly numberFormat: NumberConverterOptions | undefined;
  /** Changes the text, as typing does. */
  setText(text: string): void;
}

/** Access to fields by name or dotted path. View models and groups both have it. */
export interface FieldSet<Fields extends FieldDefinitions = FieldDefinitions> {
  /** The fields, in their order. */
  readonly fields: { readonly [Name in keyof Fields]: FieldOf<Fields[Name]> };
  field<Name extends FieldName<Fields>>(name: Name): FieldOf<DefinitionAt<Fields, Name>>;
  /** The parsed value of a field. */
  get<Name extends FieldName<Fields>>(name: Name): FieldValueOf<DefinitionAt<Fields, Name>>;
  /** Changes the value of a field, as an edit. */
  set<Name extends FieldName<Fields>>(name: Name, value: FieldInputOf<DefinitionAt<Fields, Name>>): void;
  /** Loads the signal's value into a field, then keeps the two equal. Returns a function that unbinds them. */
  bind<Name extends FieldName<Fields>>(
    name: Name,
    signal: Signal<FieldValueOf<DefinitionAt<Fields, Name>>>,
  ): () => void;
}

/** A field whose value is an object made of other fields. */
export interface GroupField<Fields extends FieldDefinitions = FieldDefinitions, Data = unknown>
  extends FieldBase<Values<Fields>, InputValues<Fields>, Data>, FieldSet<Fields> {
  readonly kind: 'group';
}

/** A field whose value is an array of rows. */
export interface ListField<Item extends FieldDefinition = FieldDefinition, Data = unknown> extends FieldBase<
  readonly FieldValueOf<Item>[],
  readonly FieldInputOf<Item>[],
  Data
> {
  readonly kind: 'list';
  /** The rows. Each keeps its edits and issues wherever it moves. */
  readonly items: readonly FieldOf<Item>[];
  /** Adds a row, at the end unless `index` says otherwise, and returns it. */
  add(value?: FieldInputOf<Item>, index?: number): FieldOf<Item>;
  remove(index: number): void;
  move(from: number, to: number): void;
}

/** A field of any kind. `kind` tells which. */
export type Field = ValueField | GroupField | ListField;

/** The type of a definition's `data` option. */
type FieldDataOf<Definition> = Definition extends { readonly data?: infer Data } ? Data : never;

/** The type of the field that a view model creates from this definition. */
export type FieldOf<Definition> = Definition extends {
  readonly kind: 'group';
  readonly fields: infer Fields extends FieldDefinitions;
}
  ? GroupField<Fields, FieldDataOf<Definition>>
  : Definition extends { readonly kind: 'list'; readonly item: infer Item extends FieldDefinition }
    ? ListField<Item, FieldDataOf<Definition>>
    : ValueField<FieldValueOf<Definition>, FieldDataOf<Definition>>;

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
  FieldName,
  InputOf,
  Inputs,
  ValueKind,
  ValueOf,
  Values,
} from './definitions.js';

/** The observable state of a field or a view model. That of a group or list covers all inside it. */
export interface FieldState<Value> {
  /** The value as last saved or loaded. */
  readonly saved: Value;
  /** Whether it differs from what was saved. */
  readonly dirty: boolean;
  /** Whether a person has left it. */
  readonly touched: boolean;
  /** Whether an async rule is under way. */
  readonly pending: boolean;
  /** Whether a save is under way. */
  readonly saving: boolean;
  /** Whether it has no error, shown or not, and nothing is pending. */
  readonly valid: boolean;
  /** The issues to show now, as the mode has it. */
  readonly issues: readonly Issue[];
  /** The issues, shown yet or not. */
  readonly allIssues: readonly Issue[];
  /** Those of `issues` that belong to no field inside it. */
  readonly ownIssues: readonly Issue[];
  /** Runs the rules now, shows their issues, and waits for the async ones. */
  validate(): Promise<CheckResult>;
  /** Goes back to what was saved, hides the issues and aborts async rules. */
  reset(): void;
}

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
  /** The parsed value. It is empty while the text cannot be read. */
  readonly value: Value;
  /** Changes the value, as an edit. */
  setValue(value: Input): void;
  /** Tells that a person has left the field. */
  touch(): void;
}

/** A field that holds one value in three layers: `text`, `value` and `saved`. */
export interface ValueField<Value = unknown, Data = unknown> extends FieldBase<Value, Value, Data> {
  readonly kind: ValueKind;
  /** The text as typed, or else the value as the locale writes it. */
  readonly text: string;
  /** What can be chosen, with translated labels. It is empty for other kinds. */
  readonly choices: readonly Choice[];
  /** What turns its text into its value and back. */
  readonly converter: Converter<Value>;
  /** The `format` of an integer or decimal field. */
  readonly numberFormat: NumberConverterOptions | undefined;
  /** Changes the text, as typing does. */
  setText(text: string): void;
}

/** Reaches fields by name or dotted path. A view model and a group are both one. */
export interface FieldSet<Fields extends FieldDefinitions = FieldDefinitions> {
  /** The fields, in their order. */
  readonly fields: { readonly [Name in keyof Fields]: FieldOf<Fields[Name]> };
  field<Name extends FieldName<Fields>>(name: Name): FieldOf<DefinitionAt<Fields, Name>>;
  /** The parsed value of a field. */
  get<Name extends FieldName<Fields>>(name: Name): ValueOf<DefinitionAt<Fields, Name>>;
  /** Changes the value of a field, as an edit. */
  set<Name extends FieldName<Fields>>(name: Name, value: InputOf<DefinitionAt<Fields, Name>>): void;
  /** Loads the signal's value into a field, then keeps the two equal. It returns the function that unbinds them. */
  bind<Name extends FieldName<Fields>>(name: Name, signal: Signal<ValueOf<DefinitionAt<Fields, Name>>>): () => void;
}

export interface GroupField<Fields extends FieldDefinitions = FieldDefinitions, Data = unknown>
  extends FieldBase<Values<Fields>, Inputs<Fields>, Data>, FieldSet<Fields> {
  readonly kind: 'group';
}

export interface ListField<Item extends FieldDefinition = FieldDefinition, Data = unknown> extends FieldBase<
  readonly ValueOf<Item>[],
  readonly InputOf<Item>[],
  Data
> {
  readonly kind: 'list';
  /** The rows. Each keeps its edits and issues wherever it moves. */
  readonly items: readonly FieldOf<Item>[];
  /** Adds a row, at the end unless `index` says otherwise, and returns it. */
  add(value?: InputOf<Item>, index?: number): FieldOf<Item>;
  remove(index: number): void;
  move(from: number, to: number): void;
}

/** A field of any kind. `kind` tells which. */
export type Field = ValueField | GroupField | ListField;

type DataOf<Definition> = Definition extends { readonly data?: infer Data } ? Data : never;

export type FieldOf<Definition> = Definition extends {
  readonly kind: 'group';
  readonly fields: infer Fields extends FieldDefinitions;
}
  ? GroupField<Fields, DataOf<Definition>>
  : Definition extends { readonly kind: 'list'; readonly item: infer Item extends FieldDefinition }
    ? ListField<Item, DataOf<Definition>>
    : ValueField<ValueOf<Definition>, DataOf<Definition>>;

export { type Check, type CheckMode, type CheckOptions, createCheck } from './checks/check.js';
export { type CheckGroup, type CheckGroupOptions, createCheckGroup } from './checks/check-group.js';
export type { CheckResult } from './checks/checkable.js';
export type { Choice, Choices, ChoiceValue } from './converters/choice.js';
export type { Converter, ConverterContext, ParseResult } from './converters/converter.js';
export * as converters from './converters/converters.js';
export type { DateConverterOptions } from './converters/date.js';
export type { NumberConverterOptions } from './converters/number.js';
export { createViewModel } from './view-models/create-view-model.js';
export type {
  FieldDefinition,
  FieldDefinitions,
  FieldName,
  FieldOptions,
  GroupDefinition,
  ListDefinition,
  ValueDefinition,
  Values,
} from './view-models/definitions.js';
export * as field from './view-models/field.js';
export type { Field, FieldSet, GroupField, ListField, ValueField } from './view-models/field-types.js';
export type { ViewModelMode } from './view-models/scope.js';
export type { SaveResult, ViewModel, ViewModelOptions } from './view-models/view-model.js';

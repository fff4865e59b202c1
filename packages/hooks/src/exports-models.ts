export { useCheck, type UseCheckOptions, type UseCheckResult } from './checks/use-check.js';
export { type FieldResult, useField } from './view-models/use-field.js';
export { useViewModel, ViewModelProvider, type ViewModelProviderProps } from './view-models/use-view-model.js';
export {
  type FieldFrameOptions,
  type FieldFrameResult,
  type FieldIssue,
  useFieldFrame,
} from './field-frame/use-field-frame.js';
export { type TextFieldOptions, type TextFieldResult, useTextField } from './text-field/use-text-field.js';

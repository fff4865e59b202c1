export { useCheck, type UseCheckOptions, type UseCheckResult } from './checks/use-check.js';
export { type FieldResult, useField } from './view-models/use-field.js';
export { useViewModel, ViewModelProvider, type ViewModelProviderProps } from './view-models/use-view-model.js';

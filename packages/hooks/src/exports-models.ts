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
export { type CheckboxOptions, type CheckboxResult, useCheckbox } from './checkbox/use-checkbox.js';
export {
  type CheckboxGroupOptions,
  type CheckboxGroupResult,
  useCheckboxGroup,
} from './checkbox/use-checkbox-group.js';
export type { DatePickerCalendar } from './date-picker/use-calendar.js';
export { type DatePickerOptions, type DatePickerResult, useDatePicker } from './date-picker/use-date-picker.js';
export { type FocusWithinOptions, type FocusWithinResult, useFocusWithin } from './focus-within/use-focus-within.js';
export { type NumberFieldOptions, type NumberFieldResult, useNumberField } from './number-field/use-number-field.js';
export {
  type PasswordFieldOptions,
  type PasswordFieldResult,
  usePasswordField,
} from './password-field/use-password-field.js';
export { type RadioGroupOptions, type RadioGroupResult, useRadioGroup } from './radio-group/use-radio-group.js';
export { type SwitchOptions, type SwitchResult, useSwitch } from './switch/use-switch.js';
export type { TextFilter } from './text-filter/text-filter.js';
export { type TextFilterDetails, type TextFilterOptions, useTextFilter } from './text-filter/use-text-filter.js';

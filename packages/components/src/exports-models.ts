export { FieldFrame, type FieldFrameProps } from './field-frame/field-frame.js';
export { TextField, type TextFieldProps } from './text-field/text-field.js';

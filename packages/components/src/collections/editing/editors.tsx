import { type Choices, type ChoiceValue, converters, type NumberConverterOptions } from '@rolltop/core';
import type { CellEditor, DatePickerOptions, NumberFieldOptions, TextFieldOptions } from '@rolltop/hooks';
import { DatePicker } from '../../inputs/date-picker/date-picker.js';
import { NumberField } from '../../inputs/number-field/number-field.js';
import { TextField } from '../../inputs/text-field/text-field.js';
import { ChoiceControl } from './choice-control.js';
import { ComboBoxControl } from './combo-box-control.js';
import { defineEditor } from './define-editor.js';

/** The options that most built-in editors share. */
interface CommonEditorOptions {
  /** Shows the editor in every row. @defaultValue false */
  readonly alwaysOpen?: boolean;
}

/** The options of `editors.text`. */
export type TextEditorOptions = CommonEditorOptions &
  Pick<TextFieldOptions, 'maxLength' | 'placeholder' | 'filter' | 'inputMode'>;
/** The options of `editors.number`. */
export type NumberEditorOptions = CommonEditorOptions &
  Pick<NumberFieldOptions, 'format' | 'integer' | 'step' | 'largeStep'>;
/** The options of `editors.date`. */
export type DateEditorOptions = CommonEditorOptions & Pick<DatePickerOptions, 'firstDayOfWeek'>;

/** Edits text. A value with line breaks is edited in a `<textarea>`, which keeps them. */
export function text({ alwaysOpen, ...options }: TextEditorOptions = {}): CellEditor<string> {
  return defineEditor({
    alwaysOpen,
    converter: converters.text(),
    keepsLines: true,
    render: ({ text, setText, props }) => (
      <TextField frameless autoComplete="off" {...options} {...props} value={text} onValueChange={setText} />
    ),
  });
}

/** Edits a number in the locale's format. Set a minimum and maximum with the column's `rules`. */
export function number({ alwaysOpen, ...options }: NumberEditorOptions = {}): CellEditor<number | null> {
  const format: NumberConverterOptions = options.format ?? {};
  const converter = (options.integer ? converters.integer : converters.decimal)(format);
  return defineEditor({
    alwaysOpen,
    converter,
    render: ({ text, setText, props }) => (
      <NumberField frameless {...options} {...props} converter={converter} text={text} onTextChange={setText} />
    ),
  });
}

/** A `'YYYY-MM-DD'` date, typed or picked from a calendar. */
export function date({ alwaysOpen, ...options }: DateEditorOptions = {}): CellEditor<string | null> {
  return defineEditor({
    alwaysOpen,
    converter: converters.date(),
    render: ({ text, setText, pick, props }) => (
      <DatePicker
        frameless
        {...options}
        {...props}
        text={text}
        onTextChange={setText}
        onValueChange={(value, { reason }) => {
          if (reason === 'pick') pick(value);
        }}
      />
    ),
  });
}

/** A checkbox in every row, which saves as it is ticked. */
export function checkbox(): CellEditor<boolean | null> {
  return defineEditor({
    alwaysOpen: true,
    converter: converters.boolean(),
    render: ({ value, pick, props }) => (
      <input
        className="rolltop-checkbox-input"
        type="checkbox"
        {...props}
        checked={value === true}
        onChange={() => pick(value !== true)}
      />
    ),
  });
}

/** One of a few `choices`, each a bare value or `{ value, label }`. */
export function choice<const Value extends ChoiceValue>(
  choices: Choices<Value>,
  { alwaysOpen, clearable }: CommonEditorOptions & { readonly clearable?: boolean } = {},
): CellEditor<Value | null> {
  return defineEditor({
    alwaysOpen,
    converter: converters.choice(choices),
    render: (control) => <ChoiceControl choices={choices} clearable={clearable} control={control} />,
  });
}

/** One of many `choices`, found by typing. With `editable`, any other text is accepted too. */
export function comboBox(
  choices: Choices<string>,
  { alwaysOpen, editable = false }: CommonEditorOptions & { readonly editable?: boolean } = {},
): CellEditor<string | null> {
  return defineEditor({
    alwaysOpen,
    converter: editable ? converters.choiceOrText(choices) : converters.choice(choices),
    keepsLines: editable,
    render: (control) => <ComboBoxControl choices={choices} editable={editable} control={control} />,
  });
}

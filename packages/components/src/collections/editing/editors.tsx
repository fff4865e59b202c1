import { type Choices, type ChoiceValue, converters, type NumberConverterOptions } from '@rolltop/core';
import type { CellEditor, DatePickerOptions, NumberFieldOptions, TextFieldOptions } from '@rolltop/hooks';
import { DatePicker } from '../../inputs/date-picker/date-picker.js';
import { NumberField } from '../../inputs/number-field/number-field.js';
import { TextField } from '../../inputs/text-field/text-field.js';
import { ChoiceControl } from './choice-control.js';
import { ComboBoxControl } from './combo-box-control.js';
import { defineEditor } from './define-editor.js';

interface Openable {
  /** Shows the editor in every row. @defaultValue false */
  readonly alwaysOpen?: boolean;
}

type TextOptions = Openable & Pick<TextFieldOptions, 'maxLength' | 'placeholder' | 'filter' | 'inputMode'>;
type NumberOptions = Openable & Pick<NumberFieldOptions, 'format' | 'integer' | 'step' | 'largeStep'>;
type DateOptions = Openable & Pick<DatePickerOptions, 'firstDayOfWeek'>;

/** A text. One that has several lines keeps them. */
export function text({ alwaysOpen, ...options }: TextOptions = {}): CellEditor<string> {
  return defineEditor({
    alwaysOpen,
    converter: converters.text(),
    keepsLines: true,
    render: ({ text, setText, props }) => (
      <TextField frameless autoComplete="off" {...options} {...props} value={text} onValueChange={setText} />
    ),
  });
}

/** A number in the locale's spelling. Its limits are the column's `rules`. */
export function number({ alwaysOpen, ...options }: NumberOptions = {}): CellEditor<number | null> {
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
export function date({ alwaysOpen, ...options }: DateOptions = {}): CellEditor<string | null> {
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
        onValueChange={(value, { reason }) => reason === 'pick' && pick(value)}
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
  { alwaysOpen, clearable }: Openable & { readonly clearable?: boolean } = {},
): CellEditor<Value | null> {
  return defineEditor({
    alwaysOpen,
    converter: converters.choice(choices),
    render: (control) => <ChoiceControl choices={choices} clearable={clearable} control={control} />,
  });
}

/** One of many `choices`, found by typing. With `editable`, any other text will do as well. */
export function comboBox(
  choices: Choices<string>,
  { alwaysOpen, editable = false }: Openable & { readonly editable?: boolean } = {},
): CellEditor<string | null> {
  return defineEditor({
    alwaysOpen,
    converter: editable ? converters.choiceOrText(choices) : converters.choice(choices),
    keepsLines: editable,
    render: (control) => <ComboBoxControl choices={choices} editable={editable} control={control} />,
  });
}

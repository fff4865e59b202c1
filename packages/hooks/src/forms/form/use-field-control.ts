'use client';

import type { Choice, ControlName, Converter, ValueField } from '@rolltop/core';
import { CONTROLS_BY_KIND, NO_TEXT_CONVERTER, reuseIfEqual } from '@rolltop/core/internal/forms';
import { useMemo } from 'react';
import { useSettings } from '../../base/messages/settings.js';
import { useObserved } from '../../base/signals/use-observed.js';
import { choiceKey, choiceLabel } from '../../inputs/choice/field-choices.js';
import { useCancelOnUnmount, useProviderLanguage } from '../checks/use-model-lifecycle.js';
import type { FieldResult } from '../view-models/use-field.js';

/** A field's choices, as the item options of a select, combo box, list or group of toggles. */
interface FieldChoiceItems {
  items: readonly Choice[];
  getKey: (choice: Choice) => string;
  getLabel: (choice: Choice) => string;
}

export interface FieldControlResult extends Pick<FieldResult, 'field' | 'value' | 'text' | 'choices'> {
  /** The names of the controls that suit the field, the default first. A custom field with no converter has none. */
  readonly controls: readonly ControlName[];
  /** For a text field, a text area or a password field. */
  readonly getTextOptions: () => { value: string; onValueChange: (text: string) => void };
  /** For a number field or a date picker. Text that cannot be read stays on screen, with the field's message. */
  readonly getTypedOptions: <Value extends number | string>() => {
    text: string;
    converter: Converter<Value | null>;
    onTextChange: (text: string) => void;
  };
  /** For a slider, which rests at `min` while the field is empty. */
  readonly getSliderOptions: (min?: number) => {
    min: number;
    value: number;
    format: (value: number) => string;
    onValueChange: (value: number) => void;
  };
  /** For a checkbox or a switch. */
  readonly getCheckboxOptions: () => { checked: boolean; onCheckedChange: (checked: boolean) => void };
  /** For one choice: a select, a combo box or a radio group. */
  readonly getChoiceOptions: () => FieldChoiceItems & {
    value: string | null;
    onValueChange: (key: string | null) => void;
  };
  /** For several choices: a checkbox group, or the selection of a list. */
  readonly getChoicesOptions: () => FieldChoiceItems & {
    value: string[];
    onValueChange: (keys: Iterable<string>) => void;
  };
}

/** Adapts a value field to the options of the input hooks. Only changes to this field cause a render. */
export function useFieldControl(field: ValueField): FieldControlResult {
  const read = useMemo(
    () => reuseIfEqual(() => ({ value: field.value, text: field.text, choices: field.choices })),
    [field],
  );
  const { value, text, choices } = useObserved(read);
  useProviderLanguage(field);
  useCancelOnUnmount(field);
  const settings = useSettings();
  const setText = (next: string): void => field.setText(next);
  const setValue = (next: unknown): void => field.setValue(next);
  const items = { items: choices, getKey: choiceKey, getLabel: choiceLabel };

  return {
    field,
    value,
    text,
    choices,
    controls: field.converter === NO_TEXT_CONVERTER ? [] : CONTROLS_BY_KIND[field.kind],
    getTextOptions: () => ({ value: text, onValueChange: setText }),
    getTypedOptions: <Value>() => ({
      text,
      // The cast is safe because each control is only offered for the kinds of field that have its value type.
      converter: field.converter as Converter<Value | null>,
      onTextChange: setText,
    }),
    getSliderOptions: (min = 0) => ({
      min,
      value: typeof value === 'number' ? value : min,
      format: (number) => field.converter.format(number, settings),
      onValueChange: setValue,
    }),
    getCheckboxOptions: () => ({ checked: value === true, onCheckedChange: setValue }),
    getChoiceOptions: () => ({
      ...items,
      value: value === null ? null : String(value),
      onValueChange: (key) => setValue(choices.find((choice) => choiceKey(choice) === key)?.value ?? null),
    }),
    getChoicesOptions: () => ({
      ...items,
      value: [value].flat().map(String),
      onValueChange(keys) {
        const chosen = new Set(keys);
        setValue(choices.filter((choice) => chosen.has(choiceKey(choice))).map((choice) => choice.value));
      },
    }),
  };
}

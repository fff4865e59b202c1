'use client';

import { type Choice, type Choices, type ChoiceValue, foldText } from '@rolltop/core';
import { listChoices } from '@rolltop/core/internal/base';
import { type DOMAttributes, useCallback, useRef, useState } from 'react';
import { useSettings } from '../../base/messages/settings.js';
import { useObserved } from '../../base/signals/use-observed.js';
import { choiceKey, choiceLabel } from '../../inputs/choice/field-choices.js';
import type { ComboBoxOptions } from '../../inputs/combo-box/combo-box-options.js';
import type { SelectOptions } from '../../inputs/select/use-select.js';
import type { EditorControl } from './use-cell-editor.js';

export interface ChoiceEditorResult<Value extends ChoiceValue> {
  /** For a Select. It opens as the edit starts, and a choice ends the edit. */
  readonly selectOptions: SelectOptions<Choice<Value>, string>;
  /** For a ComboBox. Text that matches no choice stays as the draft, for the converter to accept or reject. */
  readonly comboBoxOptions: Omit<ComboBoxOptions<Choice<Value>, string, boolean>, 'editable'> &
    Pick<DOMAttributes<HTMLElement>, 'onInput'>;
}

/** Joins a Select or a ComboBox over `choices` to a cell editor's control. */
export function useChoiceEditor<Value extends ChoiceValue>(
  choices: Choices<Value>,
  control: EditorControl<Value | null>,
): ChoiceEditorResult<Value> {
  const { value, text, typed, entered } = control;
  const settings = useSettings();
  const items = useObserved(useCallback(() => listChoices(choices, settings), [choices, settings]));
  const [open, setOpen] = useState(entered);
  const [wasEntered, setWasEntered] = useState(entered);
  if (entered !== wasEntered) {
    setWasEntered(entered);
    setOpen(entered);
  }
  const hasChosen = useRef(false);
  const shared = { ...control.props, items, getKey: choiceKey, getLabel: choiceLabel };
  const prefixMatches = typed && open ? items.filter(({ label }) => foldText(label).startsWith(foldText(typed))) : [];
  const bestMatch = prefixMatches.find(({ label }) => foldText(label) === foldText(typed!)) ?? prefixMatches[0];
  const shown = bestMatch?.value ?? value;

  return {
    selectOptions: {
      ...shared,
      value: shown === null ? null : String(shown),
      open,
      typedText: open ? typed : undefined,
      onValueChange(_, { item }) {
        hasChosen.current = true;
        control.pick(item?.value ?? null);
      },
      onOpenChange(next, { reason }) {
        setOpen(next);
        // Picking the current choice fires no value change, but must still end the edit.
        if (reason === 'pick' && !hasChosen.current) control.pick(shown);
        if (reason === 'escape') control.cancel();
        // The flag is not reset on other closes: a pick moves focus, which first closes the list with another reason.
        if (next || reason === 'pick') hasChosen.current = false;
      },
    },
    comboBoxOptions: {
      ...shared,
      // Choices are keyed by label, so that the typed text can serve as the value.
      getKey: choiceLabel,
      value: text || null,
      // An input event's target here is the text input.
      onInput: ({ target }) => control.setText((target as HTMLInputElement).value),
      onValueChange: (key, { item }) => (item ? control.setValue(item.value) : control.setText(key ?? '')),
      onOpenChange(_, { reason }) {
        if (reason === 'pick') control.commit();
      },
    },
  };
}

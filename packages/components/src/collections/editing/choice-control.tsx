'use client';

import type { Choices, ChoiceValue } from '@rolltop/core';
import { type EditorControl, useChoiceEditor } from '@rolltop/hooks';
import type { ReactNode } from 'react';
import { Select } from '../../inputs/select/select.js';

interface ChoiceControlProps<Value extends ChoiceValue> {
  choices: Choices<Value>;
  clearable: boolean | undefined;
  control: EditorControl<Value | null>;
}

export function ChoiceControl<Value extends ChoiceValue>(props: ChoiceControlProps<Value>): ReactNode {
  const { selectOptions } = useChoiceEditor(props.choices, props.control);
  return <Select frameless clearable={props.clearable} {...selectOptions} />;
}

'use client';

import type { Choices } from '@rolltop/core';
import { type EditorControl, useChoiceEditor } from '@rolltop/hooks';
import type { ReactNode } from 'react';
import { ComboBox } from '../../inputs/combo-box/combo-box.js';

interface ComboBoxControlProps {
  choices: Choices<string>;
  editable: boolean;
  control: EditorControl<string | null>;
}

export function ComboBoxControl({ choices, editable, control }: ComboBoxControlProps): ReactNode {
  const { comboBoxOptions } = useChoiceEditor(choices, control);
  return <ComboBox frameless clearable={false} editable={editable} {...comboBoxOptions} />;
}

import { createViewModel, field, type ValueDefinition, type ViewModel } from '@rolltop/core';
import { rules } from '@rolltop/validation';
import { MIN_LENGTH, NAMES } from './workload.js';

export type Model = ViewModel<Record<string, ValueDefinition<string>>>;

export function createModel(): Model {
  const checks = [rules.required(), rules.minLength(MIN_LENGTH)];
  const fields = NAMES.map((name) => [name, field.text({ label: name, rules: checks })] as const);
  return createViewModel(Object.fromEntries(fields), { mode: 'immediate' });
}

import type { Issue } from '@rolltop/validation';
import { DISCARD_EVENT } from '../../inputs/field-frame/use-form-reset.js';

/** The inputs that hold text which is not their value, as they tell through `setCustomValidity` or by their type. */
export function refusedInputsIn(form: HTMLFormElement): HTMLInputElement[] {
  return [...form.querySelectorAll<HTMLInputElement>('input, textarea')].filter(
    ({ willValidate, validity }) => willValidate && (validity.customError || validity.badInput),
  );
}

export function issueOf(input: HTMLInputElement): Issue {
  const name = input.closest('[data-field]')?.getAttribute('data-field') ?? input.name;
  const keys = name === '' ? [] : name.split('.');
  const path = keys.map((key) => (/^\d+$/.test(key) ? Number(key) : key));
  return { code: 'refused', severity: 'error', message: input.validationMessage, path, params: {} };
}

export function discardRefusedText(form: HTMLFormElement): void {
  for (const input of refusedInputsIn(form)) input.dispatchEvent(new Event(DISCARD_EVENT, { bubbles: true }));
}

import type { Issue } from '@rolltop/validation';
import { DISCARD_EVENT } from '../../inputs/field-frame/use-form-reset.js';

/** The inputs whose text could not become a value, as reported by `setCustomValidity` or by the input's type. */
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

/** Asks each such input to drop its text and show its value again. */
export function discardRefusedText(form: HTMLFormElement): void {
  for (const input of refusedInputsIn(form)) input.dispatchEvent(new Event(DISCARD_EVENT, { bubbles: true }));
}

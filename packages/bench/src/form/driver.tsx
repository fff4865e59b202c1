import type { ComponentType } from 'react';
import { createRoot } from 'react-dom/client';
import { createHost, expose, until } from '../harness/page.js';
import { NAMES } from './workload.js';

/** React keeps an element's latest props on it, and makes them anew on each render of its field. */
function propsOf(input: Element): unknown {
  return Object.entries(input).find(([key]) => key.startsWith('__reactProps'))![1];
}

export function enter(Form: ComponentType): void {
  const host = createHost('');
  const inputs = host.getElementsByTagName('input');
  let input: HTMLInputElement;
  let before: unknown[] = [];
  expose({
    mount() {
      createRoot(host).render(<Form />);
      return until(() => inputs.length === NAMES.length, 'every field');
    },
    focus() {
      input = inputs[NAMES.length / 2]!;
      input.focus();
    },
    showing(value: string, invalid: boolean) {
      const hasError = (): boolean =>
        input.closest('[data-field]')!.querySelector('[role=alert], [aria-live] > *') !== null;
      return until(() => input.value === value && hasError() === invalid, `"${value}" with its verdict`);
    },
    /** How many fields have rendered since the last call. */
    takeRendered() {
      const now = Array.from(inputs, propsOf);
      const count = now.filter((props, index) => props !== before[index]).length;
      before = now;
      return count;
    },
  });
}

import type { ComponentType } from 'react';
import { createRoot } from 'react-dom/client';
import { createHost, expose, until } from '../harness/page.js';
import { NAMES, renders } from './workload.js';

export function enter(Form: ComponentType): void {
  const host = createHost('font: 13px system-ui');
  const inputs = host.getElementsByTagName('input');
  let input: HTMLInputElement;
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
      const hasError = (): boolean => input.closest('form > *')!.querySelector('[role=alert]') !== null;
      return until(() => input.value === value && hasError() === invalid, `"${value}" with its verdict`);
    },
    takeRenders() {
      const { count } = renders;
      renders.count = 0;
      return count;
    },
  });
}

'use client';

import { type Settings, useSignalValues, type ValuesOrSignals } from '@rolltop/hooks';
import type { ComponentType, ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { RolltopProvider } from '../../base/theme/rolltop-provider.js';

/** A control that `mountControl` has put on a page. */
export interface MountedControl<Props> {
  /** Changes the props that are named, and keeps the rest and the control's state. */
  update: (changes: Partial<ValuesOrSignals<Props>>) => void;
  /** Unmounts the control. */
  dispose: () => void;
}

interface SignalBoundControlProps<Props> {
  control: ComponentType<Props>;
  props: ValuesOrSignals<Props>;
}

function SignalBoundControl<Props extends object>({
  control: Control,
  props,
}: SignalBoundControlProps<Props>): ReactNode {
  return <Control {...useSignalValues(props)} />;
}

let mountedCount = 0;

/** Puts a control into `element` on a page that is not React. It is there when this returns. Any prop may be a signal. */
export function mountControl<Props extends object>(
  element: Element | ShadowRoot,
  control: ComponentType<Props>,
  props: ValuesOrSignals<NoInfer<Props>>,
  settings: Partial<Settings> = {},
): MountedControl<Props> {
  if (!element) throw new TypeError('Rolltop: mountControl got no element. Call it once its element is on the page.');
  mountedCount++;
  const root = createRoot(element, { identifierPrefix: `rolltop${mountedCount}-` });
  let current = props;
  let disposed = false;

  function update(changes: Partial<ValuesOrSignals<Props>>): void {
    if (disposed) throw new Error('Rolltop: this control has been disposed of. Call mountControl again.');
    current = { ...current, ...changes };
    flushSync(() =>
      root.render(
        <RolltopProvider {...settings}>
          <SignalBoundControl control={control} props={current} />
        </RolltopProvider>,
      ),
    );
  }

  update({});
  return {
    update,
    dispose() {
      disposed = true;
      root.unmount();
    },
  };
}

'use client';

import type { ReadonlySignal, Signal } from '@rolltop/core';
import { useMemo } from 'react';
import { useObserved } from '../../base/signals/use-observed.js';
import { sameFields, useMemoWithPrevious } from '../../base/state/use-memo-with-previous.js';

/** Each value as it is, or as a signal that holds it. */
export type ValuesOrSignals<Values> = { [Name in keyof Values]: Values[Name] | ReadonlySignal<Values[Name]> };

export function isSignal(value: unknown): value is Signal<unknown> {
  return (
    typeof value === 'object' && value !== null && 'brand' in value && value.brand === Symbol.for('preact-signals')
  );
}

/**
 * Unwraps the signals among the values, and subscribes to them. The result is the same object until a value changes.
 */
export function useSignalValues<Values extends object>(given: ValuesOrSignals<Values>): Values {
  const read = useMemo(() => {
    const entries = Object.entries(given);
    // The cast is safe, because unwrapping every signal turns `ValuesOrSignals<Values>` into `Values`.
    return () =>
      Object.fromEntries(entries.map(([name, each]) => [name, isSignal(each) ? each.value : each])) as Values;
  }, [given]);
  const values = useObserved(read);
  return useMemoWithPrevious<Values>((before) =>
    before && sameFields(before, values) && sameFields(values, before) ? before : values,
  );
}

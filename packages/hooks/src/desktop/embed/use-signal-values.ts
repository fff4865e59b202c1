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

/** The values with their signals read, and followed. It is the same object until one of them changes. */
export function useSignalValues<Values extends object>(given: ValuesOrSignals<Values>): Values {
  const read = useMemo(() => {
    const entries = Object.entries(given);
    // Reading each signal is what turns the one type into the other.
    return () =>
      Object.fromEntries(entries.map(([name, each]) => [name, isSignal(each) ? each.value : each])) as Values;
  }, [given]);
  const values = useObserved(read);
  return useMemoWithPrevious<Values>((before) =>
    before && sameFields(before, values) && sameFields(values, before) ? before : values,
  );
}

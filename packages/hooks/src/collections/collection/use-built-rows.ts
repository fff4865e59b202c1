'use client';

import { sameFields, useMemoWithPrevious } from '../../base/state/use-memo-with-previous.js';

/** Builds a row for each of `inputs`. A slot's previous row is reused while the fields of its input are unchanged. */
export function useBuiltRows<Input extends { readonly row: { readonly slot: number } }, Row>(
  inputs: readonly Input[],
  build: (input: Input, previous: { input: Input; row: Row } | undefined) => Row,
): Row[] {
  const built = useMemoWithPrevious<Map<number, { input: Input; row: Row }>>((previous) => {
    const next = new Map<number, { input: Input; row: Row }>();
    for (const input of inputs) {
      const known = previous?.get(input.row.slot);
      next.set(input.row.slot, known && sameFields(known.input, input) ? known : { input, row: build(input, known) });
    }
    return next;
  });
  return Array.from(built.values(), ({ row }) => row);
}

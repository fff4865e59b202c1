/** What identifies an item. `0` and `''` are keys like any other, and `1` is not `'1'`. */
export type Key = string | number;

/** An array, or anything that gives an item by its index, such as rows made on demand. */
export interface Items<Item> {
  readonly length: number;
  at(index: number): Item | undefined;
}

export const MAX_ITEMS = 1_000_000_000;

/** The default `getKey`: strings and numbers are their own key. */
export function ownKey(item: unknown): Key {
  if (typeof item === 'string' || typeof item === 'number') return item;
  throw new TypeError(
    'Rolltop: items that are not strings or numbers need getKey, such as getKey={(item) => item.id}.',
  );
}

/** The default `getLabel`: strings and numbers are their own label. */
export function ownLabel(item: unknown): string {
  if (typeof item === 'string' || typeof item === 'number') return String(item);
  throw new TypeError(
    'Rolltop: items that are not strings or numbers need getLabel, such as getLabel={(item) => item.name}.',
  );
}

/** Whether two arrays hold identical values in the same order. */
export function sameValues(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/** The index nearest to `near` that passes `test`, or -1. */
export function findNear(length: number, near: number, test: (index: number) => boolean): number {
  const from = Math.max(0, Math.min(near, length - 1));
  for (let after = from, before = from - 1; after < length || before >= 0; after++, before--) {
    if (after < length && test(after)) return after;
    if (before >= 0 && test(before)) return before;
  }
  return -1;
}

/**
 * Whether two row orders are equal. It does not call `sameValues`, which sees every kind of array and so runs far
 * slower over a million rows.
 */
export function sameOrder(a: Uint32Array | undefined, b: Uint32Array | undefined): boolean {
  if (!a || !b || a === b) return a === b;
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

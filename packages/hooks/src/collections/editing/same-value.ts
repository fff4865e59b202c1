const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** The deepest level that is compared. The limit also ends the recursion for values that refer to themselves. */
const DEPTH = 4;

/** Compares cell values by content, because new data brings equal dates, arrays and records as new objects. */
export function sameValue(a: unknown, b: unknown, depth = DEPTH): boolean {
  if (!isObject(a) || !isObject(b)) return a === b || Object.is(a, b) || (a == null && b == null);
  if (a === b || depth === 0) return true;
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  const names = Object.keys({ ...a, ...b });
  return names.every((name) => sameValue(a[name], b[name], depth - 1));
}

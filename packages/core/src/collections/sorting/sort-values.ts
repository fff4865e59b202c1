/** Values that sort last in both directions. */
export function isBlankValue(value: unknown): boolean {
  return value == null || value === '' || Number.isNaN(value instanceof Date ? value.getTime() : value);
}

/** Converts numbers, dates and booleans to numbers, keeps bigints, and converts everything else to text. */
export function toSortable(value: unknown): number | bigint | string {
  if (typeof value === 'string' || typeof value === 'bigint') return value;
  if (typeof value === 'number' || typeof value === 'boolean' || value instanceof Date) return Number(value);
  return String(value);
}

/**
 * Creates the default comparator for the results of `toSortable`. Numbers come first, then texts in the locale's order,
 * with runs of digits compared as numbers.
 */
export function naturalOrder(locale: string): (a: unknown, b: unknown) => number {
  const { compare } = new Intl.Collator(locale, { numeric: true });
  return (a, b) => {
    if (a === b) return 0;
    if (typeof a === 'string') return typeof b === 'string' ? compare(a, b) : 1;
    if (typeof b === 'string') return -1;
    // Only numbers and bigints remain here, and they compare with each other exactly.
    return (a as number) < (b as number) ? -1 : Number((a as number) > (b as number));
  };
}

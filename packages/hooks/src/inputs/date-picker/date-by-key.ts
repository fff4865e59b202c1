import { addToDate } from '@rolltop/core/internal/base';

/** The date that a key leads to from `date`, which is `place` days into its week. */
export function dateByKey(date: string, place: number, key: string, shift: boolean): string | undefined {
  const days = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -7, ArrowDown: 7, Home: -place, End: 6 - place }[key];
  if (days !== undefined) return addToDate(date, { days });
  const pages = { PageUp: -1, PageDown: 1 }[key];
  return pages === undefined ? undefined : addToDate(date, shift ? { years: pages } : { months: pages });
}

import { addToDate } from '@rolltop/core/internal/base';

/** The date that a key moves to from `date`, which is `dayOfWeek` days into its week. */
export function dateByKey(date: string, dayOfWeek: number, key: string, shift: boolean): string | undefined {
  const days = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -7, ArrowDown: 7, Home: -dayOfWeek, End: 6 - dayOfWeek }[key];
  if (days !== undefined) return addToDate(date, { days });
  const pages = { PageUp: -1, PageDown: 1 }[key];
  return pages === undefined ? undefined : addToDate(date, shift ? { years: pages } : { months: pages });
}

/** The limits of four-digit years. Between these, dates can be compared as strings. */
export const FIRST_DATE = '0001-01-01';
export const LAST_DATE = '9999-12-31';

/**
 * Whether `value` is a real `'YYYY-MM-DD'` date. It avoids the calendar library, since every table bundles this code.
 */
export function isDate(value: unknown): boolean {
  // `Date` rolls 30 February over into March, so the text has to survive the round trip.
  return (
    typeof value === 'string' && value >= FIRST_DATE && new Date(`${value}T00:00Z`).toJSON()?.slice(0, 10) === value
  );
}

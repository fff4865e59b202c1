/** The dates that have four digits to their year. Between them, dates sort as their texts do. */
export const FIRST_DATE = '0001-01-01';
export const LAST_DATE = '9999-12-31';

/** Whether `value` is a real date as `'YYYY-MM-DD'`. It uses no calendar library, since every table carries it. */
export function isDate(value: unknown): boolean {
  // `Date` rolls 30 February over into March, so the text has to survive the round trip.
  return (
    typeof value === 'string' && value >= FIRST_DATE && new Date(`${value}T00:00Z`).toJSON()?.slice(0, 10) === value
  );
}

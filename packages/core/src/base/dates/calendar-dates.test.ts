import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { addToDate, dateFormatter, dayOfWeekIndex, weeksAround } from './calendar-dates.js';
import { FIRST_DATE, isDate, LAST_DATE } from './is-date.js';

const DAY = 86_400_000;
const iso = (time) => new Date(time).toISOString().slice(0, 10);

test('the weeks of a month are 42 days in a row, from the start of the week that holds its first', () => {
  const starts = fc.constantFrom(['en-US', 0], ['de-DE', 1], ['ar-EG', 6]);
  fc.assert(
    fc.property(fc.integer({ min: -200_000, max: 200_000 }), starts, (day, [locale, weekday]) => {
      const first = new Date(day * DAY).setUTCDate(1);
      const place = (new Date(first).getUTCDay() - weekday + 7) % 7;
      const expected = Array.from({ length: 42 }, (_, index) => iso(first + (index - place) * DAY));
      expect(weeksAround(iso(day * DAY), locale).flat()).toEqual(expected);
      expect(dayOfWeekIndex(iso(first), locale)).toBe(place);
    }),
  );
});

test('a month after 31 January is the last of February', () => {
  expect(addToDate('2024-01-31', { months: 1 })).toBe('2024-02-29');
});

test('nothing lies beyond the first and last dates', () => {
  expect(addToDate(FIRST_DATE, { days: -1 })).toBe(FIRST_DATE);
  expect(addToDate(LAST_DATE, { days: 1 })).toBe(LAST_DATE);
  expect(weeksAround(FIRST_DATE, 'en-US')[0].slice(0, 2)).toEqual([null, FIRST_DATE]);
  expect(
    weeksAround(LAST_DATE, 'en-US')
      .flat()
      .filter((date) => date === LAST_DATE),
  ).toHaveLength(1);
});

test('only real dates in ISO form are dates', () => {
  const dates = ['2024-02-29', FIRST_DATE, LAST_DATE];
  const others = ['2023-02-29', '2024-13-01', '2024-2-9', '2024-02', '0000-01-01', '+010000-01', '', null, 20240229];
  expect([...dates, ...others].filter(isDate)).toEqual(dates);
});

test.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago'])('24 April is 24 April in %s', (zone) => {
  vi.stubEnv('TZ', zone);
  onTestFinished(() => vi.unstubAllEnvs());
  expect(dateFormatter('en-US', { dateStyle: 'long' })('2024-04-24')).toBe('April 24, 2024');
  expect(weeksAround('2024-04-24', 'en-US')[3][3]).toBe('2024-04-24');
});

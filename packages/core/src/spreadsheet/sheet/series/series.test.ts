import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { converters, createSheet } from 'rolltop/core';

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'], now: new Date(2026, 5, 15) }));
afterEach(() => vi.useRealTimers());

const rows = (row, rowCount) => ({ row, column: 0, rowCount, columnCount: 1 });
const textsOf = (sheet, from, count) => Array.from({ length: count }, (_, at) => sheet.getText(from + at, 0));

/** The next `count` texts that a fill gives after typed `seeds`. */
function fillFrom(locale, seeds, count, mode) {
  const sheet = createSheet({ locale });
  seeds.forEach((text, row) => sheet.setInput(row, 0, text));
  sheet.fill(rows(0, seeds.length), rows(0, seeds.length + count), mode);
  return textsOf(sheet, seeds.length, count);
}

test.each([
  ['en-US', '9:00|9:30', '10:00|10:30'],
  ['en-US', '09:00', '10:00|11:00'],
  ['en-US', '23:00|23:45', '00:30|01:15'],
  ['en-US', '24:00|36:00', '48:00|60:00'],
  ['en-US', '0:00:58|0:00:59', '0:01:00'],
  ['en-US', '11:00 AM|11:30 AM', '12:00 PM|12:30 PM|1:00 PM'],
  ['en-US', '11pm', '12am|1am'],
  ['en-US', '9 AM|9:30 AM', '10:00 AM'],
  ['es-MX', '11:30 a.m.', '12:30 p.m.'],
  ['fr-FR', '9h00|9h30', '10h00'],
  ['zh-TW', '上午11:00', '下午12:00'],
  ['en-US', 'Jan 31', 'Feb 1|Feb 2'],
  ['en-US', 'Dec 30|Dec 31', 'Jan 1'],
  ['en-US', 'Dec 25|Jan 1', 'Jan 8'],
  ['en-US', 'Feb 28|Feb 29', 'Mar 1'],
  ['en-US', 'Jan 31|Feb 28', 'Mar 31'],
  ['en-US', '31-Jan', '1-Feb'],
  ['en-US', 'January 31st, 2024', 'February 1st, 2024|February 2nd, 2024'],
  ['en-US', 'Tue, Dec 31, 2024', 'Wed, Jan 1, 2025'],
  ['en-US', '30 Sept 1990', '1 Oct 1990'],
  ['en-US', '1/1/2024', '1/2/2024'],
  ['en-GB', '01/01/2024', '02/01/2024'],
  ['de-DE', '31. Januar', '1. Februar'],
  ['es', '31 de enero de 2024', '1 de febrero de 2024'],
  ['ru', '31 января 2024 г.', '1 февраля 2024 г.'],
  ['ja-JP', '2024年12月31日', '2025年1月1日'],
  ['ja-JP', '1月31日', '2月1日'],
  ['th-TH', '31/12/2567', '1/1/2568'],
  ['en-US', '11/30/2026 18:00:00', '12/1/2026 18:00:00'],
  ['en-US', '11/20/2026 18:00|11/20/2026 22:00', '11/21/2026 02:00'],
  ['en-US', '2024-01-31T09:00|2024-02-29T09:00', '2024-03-31T09:00'],
  ['en-US', '2024-12-31T23:00:00+01:00', '2025-01-01T23:00:00+01:00'],
  ['en-US', 'Jan 31, 2024 at 9:00 PM', 'Feb 1, 2024 at 9:00 PM'],
  ['en-US', 'Jan 2025', 'Feb 2025|Mar 2025'],
  ['en-US', 'May 2025|August 2025', 'November 2025|February 2026'],
  ['en-US', 'Nov-25|Dec-25', 'Jan-26'],
  ['en-US', "Dec '25", "Jan '26"],
  ['de-DE', 'Nov 25|Dez 25', 'Jan 26|Feb 26'],
  ['de-DE', 'Jan 25', 'Feb 25'],
  ['de-DE', 'Dez 31', 'Jan 32'],
  ['de-DE', 'Jan 25|Jan 26', 'Jan 25|Jan 26'],
  ['fr-CA', 'déc. 25', 'janv. 26'],
  ['en-GB', 'Nov 25|Dec 25', 'Jan 26'],
  ['en-GB', 'Jan 31', 'Jan 31'],
  ['en-GB', 'Jan 30|Jan 31', 'Jan 30'],
  ['en-US', '2025-12', '2026-01'],
  ['en-US', '11/2025|12/2025', '01/2026'],
  ['fr-FR', 'déc. 2025', 'janv. 2026'],
  ['ja-JP', '2025年12月', '2026年1月'],
  ['ja-JP', '12月', '1月'],
  ['tr', 'MAYIS|HAZİRAN', 'TEMMUZ'],
  ['de-DE', 'Friday', 'Saturday|Sunday|Monday'],
  ['en-US', 'Q3|Q4', 'Q1|Q2'],
  ['en-US', 'Q4 2025', 'Q1 2026'],
  ['en-US', 'FY25 Q4', 'FY26 Q1'],
  ['en-US', '4Q25', '1Q26'],
  ['en-US', 'Q1 2024|Q1 2025', 'Q1 2026'],
  ['en-US', '3rd quarter', '4th quarter|1st quarter'],
  ['en-US', 'H2 2025', 'H1 2026'],
  ['es', 'T4', 'T1'],
  ['en-US', 'T4', 'T5'],
  ['en-US', 'Q4|Q5', 'Q6'],
  ['en-US', '10%|20%', '30%|40%'],
  ['en-US', '0.1%|0.2%', '0.3%'],
  ['en-US', '$900.00|$950.00', '$1,000.00'],
  ['en-US', '$9.98|$9.99', '$10.00'],
  ['en-US', '$5|($5)', '($15)'],
  ['de-DE', '1,50 €|1,00 €', '0,50 €|0,00 €|-0,50 €'],
  ['en-US', 'Week 9', 'Week 10'],
  ['en-US', 'INV-2024-009', 'INV-2024-010'],
  ['en-US', 'INV-JAN-001', 'INV-JAN-002'],
  ['en-US', '009', '010'],
])('in %s, %s goes on with %s', (locale, seeds, next) => {
  expect(fillFrom(locale, seeds.split('|'), next.split('|').length).join('|')).toBe(next);
});

test.each([
  '10%',
  '$9.99',
  'USD 5',
  '$5|€6',
  '9:00|9:30|11:00',
  '9:75',
  '9:00-9:30',
  'Feb 30',
  'Jan-25',
  'Due Jan 31',
  'Due 1/31/2024',
  '1/31',
  '1.2.10',
  '192.168.1.255',
  '2024-W52',
  'FY2024/25',
  '2024-2025',
  '+34 600 100',
  'Jan 2025|Feb 2025|Jun 2025',
  'Q1 2025|Q2 2025|Q4 2025',
])('%s is in doubt, and is repeated', (given) => {
  const seeds = given.split('|');
  expect(fillFrom('en-US', seeds, seeds.length)).toEqual(seeds);
});

test('a series runs backward too, and a lone percentage counts up if asked', () => {
  const sheet = createSheet({ values: [[], [], ['Q1 2025']] });
  sheet.fill(rows(2, 1), rows(0, 3));
  expect(textsOf(sheet, 0, 2)).toEqual(['Q3 2024', 'Q4 2024']);
  expect(fillFrom('en-US', ['10%'], 1, 'series')).toEqual(['11%']);
});

test('pasted percentages go on as numbers that show their sign', () => {
  const sheet = createSheet();
  sheet.paste([rows(0, 1)], { html: '<tr><td sdval="0.1">10%<tr><td sdval="0.2">20%' });
  sheet.fill(rows(0, 2), rows(0, 3));
  expect([sheet.getValue(2, 0), sheet.getText(2, 0)]).toEqual([0.3, '30%']);
});

test('dates in any of a locale’s styles go on to the dates that follow them', () => {
  const locales = fc.constantFrom('en-US', 'en-GB', 'de-DE', 'es', 'fr-FR', 'ru', 'ja-JP', 'ko-KR', 'th-TH', 'fa-IR');
  const styles = fc.constantFrom(undefined, 'medium', 'long', 'full');
  const property = fc.property(locales, styles, fc.integer({ min: 18_300, max: 22_000 }), (locale, dateStyle, day) => {
    const formatter = new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' });
    const seeds = [day, day + 10].map((each) => formatter.format(each * 86_400_000));
    const { parse } = converters.date();
    const filled = fillFrom(locale, seeds, 4).map((text) => Date.parse(parse(text, { locale }).value) / 86_400_000);
    expect(filled).toEqual([20, 30, 40, 50].map((days) => day + days));
  });
  fc.assert(property, { numRuns: 200 });
});

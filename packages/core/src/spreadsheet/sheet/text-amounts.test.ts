import { expect, test } from 'vitest';
import { cellTypes, createSheet, importCsv, sheetFromJSON } from 'rolltop/core';
import { followLanguage } from './sheet-model.js';

const rows = (row, rowCount, column = 0) => ({ row, column, rowCount, columnCount: 1 });
const sumOf = (sheet, column = 0) => sheet.summarize([rows(0, sheet.rowCount, column)]).sum;

/** A sheet with `texts` typed in one locale, which then follows another. */
function typed(texts, typedIn, shownIn = typedIn) {
  const sheet = createSheet();
  followLanguage(sheet, { locale: typedIn });
  texts.forEach((text, row) => sheet.setInput(row, 0, text));
  followLanguage(sheet, { locale: shownIn });
  return sheet;
}

test.each([
  ['en-US', ['1.200 €', '2,50 €', '3.000 €'], 4202.5],
  ['de-DE', ['$1,200', '$2.50'], 1202.5],
  ['en-US', ['1.200 €', '3.000 €'], null],
  ['en-US', ['1.200 €', '2,50 €', '2.50 €'], null],
  ['de-DE', ['192.168.100.200', '192.168.100.201'], null],
  ['en-US', ['02134', '90210'], null],
  ['en-US', ['1.1', '1.10', '1.20'], null],
])('in %s, the imported column %j has the sum %s', async (locale, fields, sum) => {
  const file = ['Item;Value', ...fields.map((field) => `A;${field}`)].join('\n');
  expect(sumOf((await importCsv(file, { locale })).sheet, 1)).toBe(sum);
});

test.each([
  [['$1,200', '$2.50', '1,300'], 'en-US', 2502.5],
  [['$1,200', '$300'], 'en-US', 1500],
  [['1.200 €', '300 €'], 'de-DE', 1500],
  [['1.200 €', '2,50 €'], 'de-DE', 1202.5],
  [['1.200 €', '300 €'], 'en-US', null],
  [['1 200', '300'], 'fr-FR', null],
  [['192.168.100.200'], 'de-DE', null],
])('%j typed in %s has the sum %s in any locale, and when stored', (texts, locale, sum) => {
  for (const shownIn of ['en-US', 'de-DE']) expect(sumOf(typed(texts, locale, shownIn))).toBe(sum);
  expect(sumOf(sheetFromJSON(JSON.stringify(typed(texts, locale))))).toBe(sum);
});

test('texts are not added up in a column of text, or beside a code that is not selected', () => {
  expect(sumOf(createSheet({ columns: [{ type: cellTypes.text() }], values: [['5'], ['$6']] }))).toBe(null);
  const sheet = createSheet({ values: [['02134'], ['90210'], ['10001']] });
  expect(sheet.summarize([rows(1, 2)]).sum).toBe(null);
  sheet.setValue(0, 0, null);
  expect(sheet.summarize([rows(1, 2)]).sum).toBe(100211);
});

test.each([
  [['$1,200', '$2.50', '$30'], 'en-US', 'de-DE'],
  [['$1,200', '$3', '$30'], 'en-US', 'de-DE'],
  [['1.200 €', '2,50 €', '30 €'], 'de-DE', 'en-US'],
])('%j typed in %s sort by value in %s', (texts, typedIn, shownIn) => {
  const sheet = typed(texts, typedIn, shownIn);
  sheet.sort(0);
  expect([0, 1, 2].map((row) => sheet.toModelRow(row))).toEqual([1, 2, 0]);
});

test.each([
  [['$500', '$1,000'], 'en-US', 'de-DE', '$1,500'],
  [['$1.50', '$2.00'], 'en-US', 'de-DE', '$2.50'],
  [['500 €', '1.000 €'], 'de-DE', 'en-US', '1.500 €'],
  [['500 €', '1.000 €'], 'en-US', 'en-US', '500 €'],
  [['EUR 1,50'], 'de-DE', 'en-US', 'EUR 1,50'],
])('%j typed in %s and filled in %s go on with %s', (texts, typedIn, shownIn, next) => {
  const sheet = typed(texts, typedIn, shownIn);
  sheet.fill(rows(0, texts.length), rows(0, texts.length + 1));
  expect(sheet.getValue(texts.length, 0)).toBe(next);
});

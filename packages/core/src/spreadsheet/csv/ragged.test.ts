import { describe, expect, test } from 'vitest';
import { createSheet, exportCsv, importCsv, sheetFromJSON } from 'rolltop/core';
import { stateOf } from '../sheet/sheet-model.js';
import { regionAround } from '../sheet/view/navigation.js';

const lineOf = (count) => `${'1,'.repeat(count - 1)}1\n`;
const SHORT_LINES = lineOf(2).repeat(200_000);
const STAIRS = Array.from({ length: 600 }, (_, step) => lineOf(step + 1)).join('');
const wholeOf = ({ rowCount, columnCount }) => ({ row: 0, column: 0, rowCount, columnCount });

// Each spans a hundred million cells or more, so that work which follows the span cannot end.
describe.each([
  ['a long last line', SHORT_LINES + lineOf(16_001), [200_001, 16_001], 416_001],
  ['a long first line', lineOf(16_001) + SHORT_LINES, [200_001, 16_001], 416_001],
  ['a staircase', SHORT_LINES + STAIRS, [200_600, 600], 580_300],
])('%s', (_, text, size, count) => {
  test('is imported, stored, selected, sorted, filtered, added up and cleared', async () => {
    const imported = await importCsv(`a,b\n${text}`, { firstLine: 1, header: true });
    const sheet = sheetFromJSON(imported.sheet.toJSON());
    const whole = wholeOf(sheet);
    expect([sheet.rowCount, sheet.columnCount]).toEqual(size);
    expect(regionAround(stateOf(sheet), { row: 0, column: 0 })).toEqual(whole);
    expect(() => exportCsv(sheet)).toThrow('more than 20,000,000 cells');
    expect(sheet.copy([whole]).reason).toContain('more than 5,000,000 cells');

    sheet.sort(size[1] - 1);
    expect(sheet.getValue(sheet.toModelRow(0), size[1] - 1)).toBe(1);
    expect(sheet.summarize([whole])).toEqual({ count, sum: count, mean: 1 });
    sheet.setFilter(size[1] - 1, [1]);
    expect(sheet.viewRowCount).toBe(1);
    sheet.setFilter(size[1] - 1, null);
    sheet.deleteRows(Array.from({ length: 10_000 }, (_, at) => at * 2 + 1));
    expect(sheet.summarize([wholeOf(sheet)]).count).toBe(count - 20_000);
    sheet.clear([wholeOf(sheet)]);
    expect(sheet.toJSON().values).toEqual([]);
  });

  test('is pasted, and given as values', () => {
    const pasted = createSheet();
    pasted.paste([{ row: 0, column: 0, rowCount: 1, columnCount: 1 }], { text: text.replaceAll(',', '\t') });
    const lines = text.trim().split('\n');
    const given = createSheet({ values: lines.map((line) => line.split(',').map(Number)) });
    for (const sheet of [pasted, given]) {
      expect([sheet.rowCount, sheet.columnCount, sheet.summarize([wholeOf(sheet)]).sum]).toEqual([...size, count]);
    }
  });
});

test('a note names the line of a field that has empty ones above it', async () => {
  const { sheet, notes } = await importCsv('name,code\nAna,\nBo,\nCy,007\n');
  expect(sheet.getValue(2, 1)).toBe('007');
  expect(notes).toMatchObject([{ code: 'keptAsText', line: 4, column: 1 }]);
});

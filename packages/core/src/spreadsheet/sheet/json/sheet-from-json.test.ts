import { expect, test } from 'vitest';
import { cellTypes, converters, SheetDocumentError, sheetFromJSON } from 'rolltop/core';
import stored from './fixtures/version-1.json';

const types = { stars: cellTypes.custom({ name: 'stars', converter: converters.integer() }) };

test('reads version 1, and writes it back the same', () => {
  const sheet = sheetFromJSON(JSON.stringify(stored), { types });
  expect([sheet.getText(1, 1), sheet.getText(1, 2), sheet.getInput(1, 3)]).toEqual([
    '1.234,50\u00a0€',
    'Schiff',
    '12,50',
  ]);
  expect([0, 1, 2, 3].map((row) => sheet.toModelRow(row))).toEqual([0, 2, 1, 4]);
  expect([sheet.viewRowCount, sheet.setValue(2, 1, 6000).ok, sheet.getCell(4, 3).type]).toEqual([
    8,
    false,
    types.stars,
  ]);
  expect(sheet.toJSON()).toStrictEqual(stored);
});

test('a file saved with a byte-order mark opens', () => {
  expect(sheetFromJSON(`\uFEFF${JSON.stringify(stored)}`, { types }).toJSON()).toStrictEqual(stored);
});

test.each([
  ['{"format":', /not valid JSON/],
  [null, /must be an object/],
  [{ rows: [] }, /at format is missing/],
  [{ ...stored, version: 2 }, /version 2, newer than version 1/],
  [{ ...stored, locale: 'not a tag' }, /at locale is faulty/],
  [{ ...stored, rows: { ...stored.rows, count: 1e9 } }, /rows\.count must be a whole number from 0 to 1048576/],
  [{ ...stored, values: [{ row: 11, column: 0, down: [1, 2] }] }, /values\[0\]\.down runs past the last row/],
  [{ ...stored, values: [{ row: 0, column: 0, down: [{}] }] }, /values\[0\]\.down\[0\] must be/],
  [{ ...stored, merges: [...stored.merges, ...stored.merges] }, /merges\[1\] overlaps/],
  [{ ...stored, sort: { rows: [1, 1] } }, /names a row twice/],
  [
    { ...stored, types: { ...stored.types, number: { kind: 'number', format: { style: 'x' } } } },
    /types\.number is faulty/,
  ],
  [{ ...stored, types: { ...stored.types, other: { kind: 'app' } } }, /types: \{ "other": type \}/],
])('names the fault of a damaged document (%#)', (json, fault) => {
  expect(() => sheetFromJSON(json, { types })).toThrow(fault);
  expect(() => sheetFromJSON(json, { types })).toThrow(SheetDocumentError);
});

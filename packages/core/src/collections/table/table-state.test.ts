import { expect, test } from 'vitest';
import fixture from './fixtures/version-1.json';
import { TableStateError, tableStateFromJSON } from './table-state.js';

test('version 1 opens whole, as text or parsed', () => {
  expect(tableStateFromJSON(fixture)).toEqual(fixture);
  expect(tableStateFromJSON(JSON.stringify(fixture))).toEqual(fixture);
});

test('a file saved with a byte-order mark opens', () => {
  expect(tableStateFromJSON(`\uFEFF${JSON.stringify(fixture)}`)).toEqual(fixture);
});

test.each([
  ['{"version', 'it is not JSON'],
  [null, 'it is not an object'],
  [{}, 'it has no version'],
  [{ ...fixture, version: 2 }, 'version 2, which needs a newer Rolltop'],
  [{ ...fixture, sort: undefined }, 'sort is not a list'],
  [{ ...fixture, columns: [{ id: 'a', width: -4 }] }, 'columns[0].width is -4'],
  [{ ...fixture, filters: [{ column: 'a', type: 'constructor' }] }, 'filters[0].type is "constructor"'],
  [
    { ...fixture, filters: [{ column: 'a', type: 'date', min: '2030-02-30', max: null }] },
    'filters[0].min is "2030-02-30"',
  ],
])('%j is refused with its cause', (json, cause) => {
  expect(() => tableStateFromJSON(json)).toThrow(TableStateError);
  expect(() => tableStateFromJSON(json)).toThrow(cause);
});

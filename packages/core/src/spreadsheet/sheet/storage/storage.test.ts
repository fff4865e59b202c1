import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSheet, sheetFromJSON } from 'rolltop/core';
import { CellGrid, cellKey } from './cell-grid.js';
import { SheetHistory } from './history.js';
import { SingleValueStore } from './stores.js';

const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const shownRows = (sheet) => upTo(sheet.viewRowCount).map((row) => sheet.toModelRow(row));

function countUndos(undo) {
  let count = 0;
  while (undo()) count++;
  return count;
}

test('a grid holds what a map would, however thinly it is filled', () => {
  const stretch = fc.record({ from: fc.nat(200), count: fc.nat(20), value: fc.option(fc.nat(9), { nil: undefined }) });
  const property = fc.property(
    fc.uniqueArray(fc.nat(200), { maxLength: 60, size: 'max' }),
    fc.array(stretch),
    (loaded, stretches) => {
      const rows = loaded.toSorted((a, b) => a - b);
      const naive = new Map(rows.map((row) => [row, row]));
      const grid = new CellGrid();
      grid.load(3, rows, (index) => rows[index]);
      for (const { from, count, value } of stretches) {
        for (let row = from; row < from + count; row++) {
          grid.put(cellKey(row, 3), value);
          if (value === undefined) naive.delete(row);
          else naive.set(row, value);
        }
      }
      const visited = [];
      grid.each(3, (value, row) => visited.push([row, value]));
      expect([visited.length, new Map(visited)]).toEqual([naive.size, naive]);
      expect(upTo(230).map((row) => grid.at(row, 3))).toEqual(upTo(230).map((row) => naive.get(row)));
      expect(grid.columnIds()).toEqual(naive.size > 0 ? [3] : []);
    },
  );
  fc.assert(property);
});

test('values that lie far apart take no room for the rows between them', () => {
  const grid = new CellGrid();
  grid.load(0, upTo(100), (index) => index * 64);
  for (const index of upTo(100)) grid.put(cellKey(index * 64, 1), index);
  expect([grid.scanCostOf(0), grid.scanCostOf(1)]).toEqual([100, 100]);
});

test('the history forgets its oldest steps beyond 256 MB, and keeps the latest however large', () => {
  function undosAfter(sizes) {
    const history = new SheetHistory();
    const slot = new SingleValueStore({ byteSize: 0 });
    for (const byteSize of sizes) history.record(() => history.write(slot, null, { byteSize }));
    return [countUndos(() => history.undoOrRedo('undo')), slot.value.byteSize];
  }
  expect(undosAfter([100e6, 101e6, 102e6, 103e6, 1])).toEqual([2, 102e6]);
  expect(undosAfter([1, 900e6, 2])).toEqual([1, 900e6]);
});

test('long texts count toward the size of the history', () => {
  const sheet = createSheet();
  const text = 'x'.repeat(1_000_000);
  for (const index of upTo(200)) sheet.setValue(0, 0, index + text);
  expect(countUndos(sheet.undo)).toBe(127);
});

test('200 inserts and deletes in a sorted and filtered sheet of a million rows can all be undone', () => {
  const sheet = createSheet({ values: upTo(1_000_000).map((row) => [(row * 7919) % 1_000_000, row % 2]) });
  sheet.sort(0);
  sheet.setFilter(1, [0]);
  sheet.clearHistory();
  const place = sheet.toViewRow(4000);
  for (const index of upTo(200)) {
    sheet.insertRows(4000);
    sheet.deleteRows([900_002 + index * 2]);
  }
  expect([sheet.viewRowCount, sheet.toViewRow(4000), sheet.toViewRow(4200)]).toEqual([500_200, place, place + 200]);
  // Steps that each held a copy of the order would not all fit in the history.
  expect(countUndos(sheet.undo)).toBe(400);
  expect([sheet.viewRowCount, sheet.toViewRow(4000)]).toEqual([500_000, place]);
});

test('rows that are inserted under a sort show above the row that they were put before, also once that is deleted', () => {
  const sheet = createSheet({ rowCount: 3, values: [[3], [2], [1]] });
  sheet.sort(0);
  sheet.insertRows(1, 2);
  sheet.insertRows(2);
  sheet.insertRows(4);
  expect(shownRows(sheet)).toEqual([6, 1, 2, 3, 4, 5, 0]);
  sheet.deleteRows([3, 5]);
  expect(shownRows(sheet)).toEqual([4, 1, 2, 3, 0]);
  expect(shownRows(sheetFromJSON(sheet.toJSON()))).toEqual([4, 1, 2, 3, 0]);
});

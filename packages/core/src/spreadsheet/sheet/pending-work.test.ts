import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createSheet } from 'rolltop/core';
import { requestFilter } from './commands/filtering.js';
import { requestSort } from './commands/sorting.js';
import { stateOf } from './sheet-model.js';

const ROWS = 20_000;
const valuesOf = (count) => Array.from({ length: count }, (_, row) => [(row * 7919) % count, row % 3]);
const shown = (sheet) => Array.from({ length: sheet.viewRowCount }, (_, row) => sheet.toModelRow(row)).join();
const idle = (state) => vi.waitUntil(() => !state.pending.busy, { timeout: 20_000, interval: 5 });

function longSheet() {
  const sheet = createSheet({ values: valuesOf(ROWS) });
  return { sheet, state: stateOf(sheet) };
}

// A clock that leaps ends each slice at its first pause, on any machine.
let now = 0;
beforeEach(() => {
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 100));
});
afterEach(() => vi.restoreAllMocks());

test('a short sheet is sorted at once', () => {
  const sheet = createSheet({ values: valuesOf(10_000) });
  requestSort(stateOf(sheet), 0, 'desc');
  expect([stateOf(sheet).pending.busy, sheet.getValue(sheet.toModelRow(0), 0)]).toEqual([false, 9999]);
});

test.each([
  ['an edit', (sheet) => sheet.setValue(5, 0, -1)],
  ['an inserted row', (sheet) => sheet.insertRows(5)],
  ['deleted rows', (sheet) => sheet.deleteRows([0, 7])],
  ['a frozen row', (sheet) => sheet.freezeRows([2])],
  ['an edit and its undo', (sheet) => [sheet.setValue(5, 0, -1), sheet.undo()]],
])('a sort and a filter that are under way take in %s, and are a step each', async (_, change) => {
  const { sheet, state } = longSheet();
  requestSort(state, 0, 'asc');
  requestFilter(state, 1, [0, 1, 2], (value) => value !== 1);
  expect([state.pending.busy, sheet.sortedBy]).toEqual([true, null]);
  change(sheet);
  await idle(state);

  const expected = longSheet().sheet;
  change(expected);
  expected.sort(0);
  expected.setFilter(1, [0, 2]);
  for (let step = 0; step < 3; step++) {
    expect(shown(sheet)).toBe(shown(expected));
    expect(sheet.undo()).toBe(expected.undo());
  }
});

test('a newer sort takes the place of one under way, whether requested or called', async () => {
  const { sheet, state } = longSheet();
  requestSort(state, 0, 'asc');
  requestSort(state, 1, 'desc');
  await idle(state);
  expect([sheet.sortedBy, sheet.undo(), sheet.canUndo]).toEqual([{ column: 1, direction: 'desc' }, true, false]);
  requestSort(state, 0, 'asc');
  sheet.clearSort();
  expect([state.pending.busy, sheet.sortedBy]).toEqual([false, null]);
});

test('undo calls off a sort under way, and leaves the edit before it', () => {
  const { sheet, state } = longSheet();
  sheet.setValue(0, 0, 'kept');
  requestSort(state, 0, 'asc');
  expect([sheet.undo(), state.pending.busy, sheet.getValue(0, 0)]).toEqual([true, false, 'kept']);
});

test('a sort follows its column, and goes with it', async () => {
  const { sheet, state } = longSheet();
  requestSort(state, 0, 'asc');
  sheet.insertColumns(0);
  await idle(state);
  expect(sheet.sortedBy).toEqual({ column: 1, direction: 'asc' });
  requestSort(state, 2, 'asc');
  sheet.deleteColumns([2]);
  await idle(state);
  expect(sheet.sortedBy).toEqual({ column: 1, direction: 'asc' });
});

test('removing the filter buttons calls off a filter under way', () => {
  const { sheet, state } = longSheet();
  requestFilter(state, 1, [0, 1, 2], (value) => value === 1);
  sheet.setFilterRow(null);
  expect([state.pending.busy, sheet.getFilter(1)]).toEqual([false, null]);
});

test('a sort ends in a sheet that changes between all its slices', async () => {
  const { sheet, state } = longSheet();
  let edits = 0;
  // The clock is read as each slice begins and ends, and the edit comes right after.
  const edit = () => state.pending.busy && sheet.setValue(0, 0, -++edits);
  performance.now.mockImplementation(() => (queueMicrotask(edit), (now += 100)));
  requestSort(state, 0, 'desc');
  await idle(state);
  expect(edits).toBeGreaterThan(4);
  expect(sheet.toViewRow(0)).toBe(ROWS - 1);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSheet, sheetFromJSON } from 'rolltop/core';

const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const inside = (merge, row, column) =>
  row >= merge.row &&
  row < merge.row + merge.rowCount &&
  column >= merge.column &&
  column < merge.column + merge.columnCount;
const cellsOf = (box) =>
  upTo(box.rowCount).flatMap((row) => upTo(box.columnCount).map((column) => [box.row + row, box.column + column]));
const anchor = (model, row, column) => model.merges.find((merge) => inside(merge, row, column)) ?? { row, column };
const shownRows = (model) => model.order.filter((row) => !model.hidden[row]);
const WIDTH = 4;

/** Each action on a plain array of rows, and on the sheet. */
const ACTIONS = {
  set(model, sheet, { row, column, value }) {
    const cell = anchor(model, row, column);
    model.cells[cell.row][cell.column] = value;
    sheet.setValue(row, column, value);
  },
  merge(model, sheet, { row, column, size }) {
    const given = {
      row,
      column,
      rowCount: Math.min(size, model.cells.length - row),
      columnCount: Math.min(2, WIDTH - column),
    };
    let box = given;
    for (const merge of upTo(9).flatMap(() => model.merges)) {
      if (!cellsOf(merge).some((cell) => inside(box, ...cell))) continue;
      const [rows, columns] = [0, 1].map((axis) => [...cellsOf(box), ...cellsOf(merge)].map((cell) => cell[axis]));
      const top = Math.min(...rows);
      const left = Math.min(...columns);
      box = {
        row: top,
        column: left,
        rowCount: Math.max(...rows) - top + 1,
        columnCount: Math.max(...columns) - left + 1,
      };
    }
    sheet.merge(given);
    if (cellsOf(box).length === 1) return;
    const first =
      cellsOf(box)
        .map(([r, c]) => model.cells[r][c])
        .find((value) => value !== null) ?? null;
    for (const [r, c] of cellsOf(box)) model.cells[r][c] = null;
    model.cells[box.row][box.column] = first;
    model.merges = [...model.merges.filter((merge) => !inside(box, merge.row, merge.column)), box];
  },
  unmerge(model, sheet, { row, column }) {
    model.merges = model.merges.filter((merge) => !inside(merge, row, column));
    sheet.unmerge({ row, column, rowCount: 1, columnCount: 1 });
  },
  hide(model, sheet, { row }) {
    model.hidden[row] = !model.hidden[row];
    sheet[model.hidden[row] ? 'hideRows' : 'showRows']([row]);
  },
  sort(model, sheet, { column, size }) {
    const key = (row) => model.cells[anchor(model, row, column).row][anchor(model, row, column).column];
    const sign = size % 2 ? 1 : -1;
    model.order = model.order.toSorted((a, b) => (key(a) === null) - (key(b) === null) || sign * (key(a) - key(b)));
    sheet.sort(column, sign > 0 ? 'asc' : 'desc');
    return 'always a step';
  },
  insert(model, sheet, { row }) {
    model.cells.splice(row, 0, Array(WIDTH).fill(null));
    model.hidden.splice(row, 0, false);
    model.order = model.order.flatMap((each) => (each === row ? [row, row + 1] : each > row ? each + 1 : each));
    for (const merge of model.merges) {
      if (row <= merge.row) merge.row++;
      else if (row < merge.row + merge.rowCount) merge.rowCount++;
    }
    sheet.insertRows(row);
  },
  remove(model, sheet, { row }) {
    if (model.cells.length === 1) return;
    for (const merge of model.merges) {
      if (row === merge.row && merge.rowCount > 1) model.cells[row + 1][merge.column] = model.cells[row][merge.column];
      if (row < merge.row) merge.row--;
      else if (row < merge.row + merge.rowCount) merge.rowCount--;
    }
    model.merges = model.merges.filter((merge) => cellsOf(merge).length > 1);
    for (const list of [model.cells, model.hidden]) list.splice(row, 1);
    model.order = model.order.filter((each) => each !== row).map((each) => (each > row ? each - 1 : each));
    sheet.deleteRows([row]);
  },
  paste(model, sheet, { row, column, size }) {
    const rows = shownRows(model);
    if (row + 2 > rows.length) return;
    for (const at of [row, row + 1]) {
      const cell = anchor(model, rows[at], column);
      const continues = at > 0 && cell.rowCount && inside(cell, rows[at - 1], column);
      if (cell.column === column && !continues) model.cells[cell.row][column] = size + at;
    }
    sheet.paste([{ row, column, rowCount: 1, columnCount: 1 }], { text: `${size + row}\n${size + row + 1}` });
  },
};

const byPlace = (a, b) => a.row - b.row || a.column - b.column;
const lookOf = (model) => ({ cells: model.cells, merges: model.merges.toSorted(byPlace), shown: shownRows(model) });
const read = (sheet) => ({
  cells: upTo(sheet.rowCount).map((row) => upTo(WIDTH).map((column) => sheet.getValue(row, column))),
  merges: sheet.merges,
  shown: upTo(sheet.viewRowCount).map((row) => sheet.toModelRow(row)),
});

const action = fc.record({
  name: fc.constantFrom(...Object.keys(ACTIONS), 'set', 'undo', 'undo', 'redo'),
  row: fc.nat(20),
  column: fc.nat(WIDTH - 1),
  size: fc.integer({ min: 1, max: 4 }),
  value: fc.option(fc.nat(9)),
});

test('random edits, merges, hides, sorts, pastes and undos agree with a naive model', () => {
  const play = (actions) => {
    const sheet = createSheet({ rowCount: 8, columnCount: WIDTH });
    let model = {
      cells: upTo(8).map(() => Array(WIDTH).fill(null)),
      merges: [],
      hidden: Array(8).fill(false),
      order: upTo(8),
    };
    const stacks = { undo: [], redo: [] };
    for (const { name, row, ...rest } of actions) {
      if (name in stacks) {
        expect(sheet[name]()).toBe(stacks[name].length > 0);
        if (stacks[name].length > 0) stacks[name === 'undo' ? 'redo' : 'undo'].push(model);
        model = stacks[name].pop() ?? model;
      } else {
        const before = structuredClone(model);
        const isStep = ACTIONS[name](model, sheet, { ...rest, row: row % model.cells.length });
        const text = (each) => JSON.stringify([lookOf(each), each.hidden]);
        if (isStep || text(before) !== text(model)) Object.assign(stacks, { undo: [...stacks.undo, before], redo: [] });
      }
      expect(read(sheet)).toEqual(lookOf(model));
      for (const [place, each] of shownRows(model).entries()) expect(sheet.toViewRow(each)).toBe(place);
    }
    expect(read(sheetFromJSON(JSON.stringify(sheet)))).toEqual(lookOf(model));
  };
  fc.assert(fc.property(fc.array(action, { maxLength: 40, size: 'max' }), play), { numRuns: 400 });
});

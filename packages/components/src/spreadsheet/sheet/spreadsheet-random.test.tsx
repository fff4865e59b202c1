import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellTypes, sheetFromJSON } from 'rolltop/core';
import { screen, userEvent } from '#test/browser.js';
import { NaiveSheet } from '#test/naive-sheet.js';
import { cell, centreOf, drag, range, showSheet } from '#test/sheet.js';

const VALUES = [
  ['rice', 40, 'vigo'],
  ['timber', 5, 'oslo'],
  ['salt', null, 12],
  ['timber', 17, 'riga'],
  ['coal', 5, null],
  ['rice', 23, 'cork'],
];
const WIDTH = 3;
const NUMBER_COLUMN = 1;
const MOST_ROWS = 10;

const press = (keys) => userEvent.keyboard(keys);
const withControl = (keys) => press(`{Control>}${keys}{/Control}`);
const clickOn = async (role, name) => userEvent.click(await screen.findByRole(role, { name }));

async function select({ row, column, rowCount, columnCount }) {
  await userEvent.click(cell(row, column));
  const arrows = '{ArrowDown}'.repeat(rowCount - 1) + '{ArrowRight}'.repeat(columnCount - 1);
  if (arrows) await press(`{Shift>}${arrows}{/Shift}`);
}

async function chooseForRow(row, name) {
  await userEvent.click(cell(row, 0));
  await press('{Shift>} {F10}{/Shift}');
  await clickOn('menuitem', name);
}

const openPanel = (column) => userEvent.click(document.querySelector(`[data-filter="${column}"]`));

/** Each does one thing as a user would, and the same to the model. `box` lies within the rows that show. */
const ACTIONS = {
  async edit(model, { box: { row, column }, word, number }) {
    const typed = [word, number, word].slice(column, column + 2);
    await select(range(row, column));
    await press(`${typed.join('{Tab}')}{Enter}`);
    typed.forEach((value, along) => model.write(row, column + along, [[value]]));
  },
  async clear(model, { box }) {
    await select(box);
    await press('{Delete}');
    model.write(
      box.row,
      box.column,
      model.valuesIn(box).map((line) => line.map(() => null)),
    );
  },
  async copy(model, { box }) {
    await select(box);
    await withControl('c');
    model.copy(box);
  },
  async cut(model, { box }) {
    await select(box);
    await withControl('x');
    model.startCut(box);
  },
  async paste(model, { box }) {
    if (!model.clipboard || model.clipboard.length > model.shown.length) return;
    const row = Math.min(box.row, model.shown.length - model.clipboard.length);
    const column = Math.min(box.column, WIDTH - model.clipboard[0].length);
    await select(range(row, column));
    await withControl('v');
    model.paste(row, column);
  },
  async fill(model, { box: { row, column } }) {
    if (row + 2 >= model.shown.length) return;
    await select(range(row, column, 2));
    await drag(centreOf(document.querySelector('[data-part=fill]')), centreOf(cell(row + 2, column)));
    const [[first], [second]] = model.valuesIn(range(row, column, 2));
    const isSeries = typeof first === 'number' && typeof second === 'number';
    model.write(row + 2, column, [[isSeries ? 2 * second - first : first]]);
  },
  async sort(model, { box: { column }, number }) {
    await openPanel(column);
    await clickOn('button', number % 2 ? 'Sort ascending' : 'Sort descending');
    model.toggleSort(column, number % 2 ? 1 : -1);
  },
  async filter(model, { box: { row, column } }) {
    const value = model.shown[row].cells[column];
    if (model.data.filters[column]) {
      await openPanel(column);
      await clickOn('button', 'Clear filter');
      model.clearFilter(column);
    } else if (value !== null && model.shown.some(({ cells }) => cells[column] !== value)) {
      await openPanel(column);
      await clickOn('option', String(value));
      await press('{Escape}');
      model.filterOut(column, value);
    }
  },
  async insert(model, { box: { row } }) {
    if (model.data.records.length >= MOST_ROWS) return;
    await chooseForRow(row, 'Insert above');
    model.insertAbove(row);
  },
  async delete(model, { box: { row } }) {
    if (model.shown.length <= 2) return;
    await chooseForRow(row, 'Delete rows');
    model.delete(row);
  },
  async undo(model) {
    await withControl('z');
    model.undo();
  },
  async redo(model) {
    await withControl('y');
    model.redo();
  },
};

const action = fc.record({
  name: fc.constantFrom(...Object.keys(ACTIONS), 'paste', 'paste', 'cut', 'undo', 'undo'),
  row: fc.nat(MOST_ROWS),
  column: fc.nat(WIDTH - 1),
  rowCount: fc.integer({ min: 1, max: 3 }),
  columnCount: fc.integer({ min: 1, max: 2 }),
  word: fc.constantFrom('rice', 'tea', 'wool'),
  number: fc.nat(50),
});

function boxWithin({ shown: { length } }, { row: given, column, rowCount, columnCount }) {
  const row = given % length;
  return range(row, column, Math.min(rowCount, length - row), Math.min(columnCount, WIDTH - column));
}

const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const gridOf = (rowCount, read) => upTo(rowCount).map((row) => upTo(WIDTH).map((column) => read(row, column)));

function readScreen(sheet) {
  const saved = sheetFromJSON(JSON.stringify(sheet));
  const rowCount = Number(screen.getByRole('grid').getAttribute('aria-rowcount')) - 1;
  return {
    shown: gridOf(rowCount, (row, column) => cell(row, column).textContent),
    marked: gridOf(rowCount, (row, column) => cell(row, column).hasAttribute('data-cut')),
    sum: screen.queryByText('Sum')?.nextElementSibling.textContent,
    saved: gridOf(saved.rowCount, saved.getValue),
    savedAsShown: gridOf(saved.viewRowCount, (row, column) => saved.getText(saved.toModelRow(row), column)),
  };
}

function readModel(model) {
  const shown = model.shown.map(({ cells }) => cells.map((value) => String(value ?? '')));
  const isSelected = (row, column) => cell(row, column)?.getAttribute('aria-selected') === 'true';
  const selected = model.shown.flatMap(({ cells }, row) => cells.filter((_, column) => isSelected(row, column)));
  const numbers = selected.filter((value) => typeof value === 'number');
  return {
    shown,
    marked: gridOf(shown.length, (row, column) =>
      model.cut.some(([id, along]) => id === model.shown[row].id && along === column),
    ),
    sum: numbers.length > 0 ? numbers.reduce((sum, value) => sum + value).toLocaleString('en-US') : undefined,
    saved: model.data.records.map(({ cells }) => cells),
    savedAsShown: shown,
  };
}

const runs = fc.sample(fc.array(action, { minLength: 25, maxLength: 25 }), {
  seed: Number(import.meta.env.SEED),
  numRuns: 4,
  unbiased: true,
});

test.each(runs.map((actions) => ({ actions })))(
  'a random run shows, totals and saves what a naive model does (%#)',
  { timeout: 120_000 },
  async ({ actions }) => {
    const columns = upTo(WIDTH).map((column) => (column === NUMBER_COLUMN ? { type: cellTypes.number() } : {}));
    const { sheet } = await showSheet(
      { values: VALUES, columns, rowCount: VALUES.length, columnCount: WIDTH },
      { statusBar: true, style: { height: 480, width: 700 } },
      (each) => [each.setFilterRow('header'), each.clearHistory()],
    );
    const model = new NaiveSheet(VALUES, NUMBER_COLUMN);
    const done = [];
    for (const { name, ...given } of actions) {
      const box = boxWithin(model, given);
      done.push(`${name} ${Object.values(box)}`);
      await ACTIONS[name](model, { ...given, box });
      await expect.poll(() => readScreen(sheet), { message: done.join('; ') }).toEqual(readModel(model));
    }
  },
);

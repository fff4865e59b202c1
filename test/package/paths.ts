import { afterAll, beforeAll, expect, test } from 'vitest';
import { launch, visit } from './user.js';

const CELL = '[role=gridcell]';
const sheetCell = (row, column) => `[data-index="${row}"] > [data-column="${column}"]`;

async function seesLastRowWhole(user) {
  await user.find(CELL, 'Crate 10000000');
  const [row] = await user.all('[aria-rowindex="10000001"]');
  const [grid] = await user.all('[role=grid]');
  expect(row.bottom - row.top).toBeCloseTo(35, 0);
  expect(row.bottom).toBeLessThanOrEqual(grid.bottom);
}

/** The width of the outline around what has focus. */
const ringOf = ({ page }) =>
  page.evaluate(() => {
    const focused = (document.querySelector('port-office')?.shadowRoot ?? document).activeElement;
    const { outlineStyle, outlineWidth } = getComputedStyle(focused);
    return outlineStyle === 'none' ? 0 : parseFloat(outlineWidth);
  });

/** What a person does, by the screen of the shared app that it is done on. */
const PATHS = {
  async 'crates: reaches the last of 10 million rows by key'(user) {
    await user.click(CELL, 'Crate 2');
    await user.press('Mod+End');
    await seesLastRowWhole(user);
    await user.press('ArrowUp');
    await user.sees(`${CELL}:focus`).toEqual(['Crate 9999999']);
    await user.press('Mod+Home', 'ArrowDown');
    await user.find(CELL, 'Crate 2');
  },

  async 'crates: draws a focus ring when arrows follow a click in a Table'(user) {
    await user.click(CELL, 'Crate 2');
    expect(await ringOf(user)).toBe(0);
    await user.press('ArrowDown');
    expect(await ringOf(user)).toBe(2);
  },

  async 'crates: reaches the last of 10 million rows by scrolling'(user) {
    await user.page.$eval('pierce/[role=grid]', (grid) => grid.scrollTo(0, grid.scrollHeight));
    await seesLastRowWhole(user);
  },

  async 'ports: sorts, selects and edits a Table'(user) {
    const names = `${CELL}[aria-colindex="1"]`;
    await user.click('[role=columnheader]', 'Port');
    await user.sees(names).toEqual(['Bergen', 'Genoa', 'Porto']);
    await user.click(CELL, 'Bergen');
    await user.press('Shift+ArrowDown');
    await user.sees(`[aria-selected=true] > ${names}`).toEqual(['Bergen', 'Genoa']);
    await user.press('F2', 'Mod+a');
    await user.type('Genova');
    await user.press('Enter');
    await user.sees(names).toEqual(['Bergen', 'Genova', 'Porto']);
  },

  async 'sheet: types, copies, pastes and undoes in a Spreadsheet'(user) {
    await user.click(sheetCell(1, 1));
    await user.type('Rope');
    await user.press('Enter');
    await user.sees(sheetCell(1, 1)).toEqual(['Rope']);
    await user.press('ArrowUp', 'Mod+c', 'ArrowRight', 'Mod+v');
    await user.sees(sheetCell(1, 2)).toEqual(['Rope']);
    await user.press('Mod+z');
    await user.sees(sheetCell(1, 2)).toEqual(['']);
    await user.sees(sheetCell(1, 1)).toEqual(['Rope']);
    await user.click('button', 'Add total');
    await user.sees(sheetCell(0, 0)).toEqual(['Total']);
  },

  async 'choice: filters a ComboBox, picks by key and by mouse, and closes it from outside'(user) {
    await user.click('[role=combobox]');
    await user.type('ge');
    await user.sees('[role=option]').toEqual(['Genoa', 'Bergen']);
    await user.click('[role=option]', 'Genoa');
    await user.sees('output').toEqual(['Genoa']);
    await user.press('Mod+a');
    await user.type('por');
    await user.sees('[role=option]').toEqual(['Porto']);
    await user.press('ArrowDown', 'Enter');
    await user.sees('output').toEqual(['Porto']);
    await user.press('ArrowDown');
    const list = await user.find('[role=listbox]');
    const input = await user.find('[role=combobox]');
    expect(Math.abs(list.top - input.bottom)).toBeLessThan(16);
    await user.click('h1');
    await user.sees('[role=listbox]').toEqual([]);
  },

  async 'form: refuses a bad address, then saves a Form'(user) {
    await user.click('[name=name]');
    await user.type('Ada');
    await user.press('Tab');
    await user.type('ada@');
    // The error must wait for the release, or it would push the button out from under the pointer.
    await user.click('[type=submit]', 'Save', { delay: 100 });
    await user.sees('[aria-invalid=true]:focus').toEqual(['ada@']);
    await user.sees('output').toEqual(['']);
    await user.press('End');
    await user.type('example.com');
    await user.sees('[aria-invalid=true]').toEqual([]);
    await user.press('Enter');
    await user.sees('output').toEqual(['Ada, ada@example.com, 30']);
  },

  async 'popups: uses a Menu inside a Dialog, and closes one layer at a time'(user) {
    await user.click('button', 'Berth');
    await user.click('dialog button', 'Move');
    await user.click('[role=menuitem]', 'North quay');
    await user.sees('output').toEqual(['North quay']);
    await user.press('ArrowDown');
    await user.sees('[role=menuitem]:focus').toEqual(['North quay']);
    await user.press('ArrowDown');
    await user.sees('[role=menuitem]:focus').toEqual(['South quay']);
    await user.press('Escape');
    await user.sees('button:focus').toEqual(['Move']);
    await user.press('Escape');
    await user.sees('dialog[open]').toEqual([]);
    await user.sees('button:focus').toEqual(['Berth']);
  },

  async 'range: drags a RangeSlider, and steps it by key'(user) {
    const [low, high] = await user.all('[data-part=low], [data-part=high]');
    await user.page.mouse.move(low.x, low.y);
    await user.page.mouse.down();
    await user.page.mouse.move((low.x + high.x) / 2, low.y, { steps: 3 });
    await user.page.mouse.up();
    await user.sees('output').toEqual(['40 to 60']);
    await user.press('Tab', 'ArrowRight');
    await user.sees('output').toEqual(['40 to 70']);
  },

  async 'places: opens a branch of a Tree, and moves into it'(user) {
    await user.click('[role=treeitem]', 'Norway');
    await user.press('ArrowRight', 'ArrowDown');
    await user.sees('[role=treeitem]:focus').toEqual(['Bergen']);
    expect(await ringOf(user)).toBe(2);
  },

  async 'day: picks a day in a DatePicker'(user) {
    await user.click('input');
    await user.press('Alt+ArrowDown', 'ArrowRight', 'Enter');
    await user.sees('output').toEqual(['2024-04-25']);
  },

  async 'day: draws a focus ring when arrows follow a click on the button of a DatePicker'(user) {
    await user.click('button');
    await user.find('[role=grid]');
    await user.press('ArrowRight');
    await user.sees(`${CELL}:focus`).toEqual(['25']);
    expect(await ringOf(user)).toBe(2);
  },

  async 'popups: marks the item in a Menu when arrows follow a click, and needs no sideways scrolling'(user) {
    await user.click('button', 'Berth');
    await user.click('dialog button', 'Move');
    await user.find('[role=menu] [role=separator], [role=menu] hr');
    await user.press('ArrowDown');
    await user.sees('[role=menuitem]:focus-visible').toHaveLength(1);
    expect(await user.page.$eval('pierce/[role=menu]', (menu) => menu.scrollWidth - menu.clientWidth)).toBe(0);
  },

  async 'sheet: copies from the menu, and pastes by key'(user) {
    await user.click('button', 'Add total');
    await user.click(sheetCell(0, 0), undefined, { button: 'right' });
    await user.click('[role=menuitem]', 'Copy');
    await user.click(sheetCell(2, 1));
    await user.press('Mod+v');
    await user.sees(sheetCell(2, 1)).toEqual(['Total']);
  },

  async 'ports: copies a row of a Table into an editor'(user) {
    await user.click(CELL, '5');
    await user.press('Mod+c');
    await user.page.evaluate(() => {
      addEventListener('paste', (event) => (document.title = event.clipboardData.getData('text/plain')), true);
    });
    await user.click(CELL, 'Porto');
    await user.press('F2', 'Mod+v');
    await expect.poll(() => user.page.evaluate(() => document.title)).toBe('Bergen 5');
  },

  async 'stock: a Select, a NumberField, a List and a Table follow one signal'(user) {
    await user.click('[role=combobox]');
    await user.click('[role=option]', 'Salt');
    await user.press('Tab', 'ArrowUp', 'ArrowUp');
    await user.sees('[aria-label=Stock] [role=option]').toEqual(['Rope', 'Salt']);
    await user.sees(CELL).toEqual(['Rope', '0', 'Salt', '2']);
    await user.click('[aria-label=Stock] [role=option]', 'Rope');
    await user.press('s');
    await user.sees('[role=option]:focus').toEqual(['Salt']);
  },

  async 'commands: runs and toggles commands in a Ribbon'(user) {
    await user.click('button', 'Hold');
    await user.sees('[aria-pressed=true]').toEqual(['Hold']);
    await user.click('button', 'Send');
    await user.sees('output').toEqual(['Sent on hold']);
  },
};

/** Declares every path as a test of one host. `start` gives its server, as `{ url, close }`. */
export function walkPaths(start, browserName = 'chrome') {
  const host = {};
  beforeAll(async () => {
    host.server = await start();
    host.browser = await launch(browserName);
  });
  afterAll(async () => {
    await host.browser?.close();
    await host.server?.close();
  });
  const open = (screen) => visit(host.browser, `${host.server.url}/${screen}`);

  test.each(Object.keys(PATHS))('%s', async (name) => {
    const user = await open(name.split(':')[0]);
    await PATHS[name](user);
    expect(user.problems).toEqual([]);
  });

  test('is styled', async () => {
    const { page } = await open('ports');
    const colour = await page.$eval('pierce/.rolltop-table-head', (head) => getComputedStyle(head).backgroundColor);
    expect(colour).toBe('rgb(246, 247, 248)');
  });

  return open;
}

import { afterEach, expect, test, vi } from 'vitest';
import { importCsv } from 'rolltop/core';
import { frames, screen, userEvent } from '#test/browser.js';
import { cell, showSheet } from '#test/sheet.js';

const ROWS = 20_000;
const PORTS = ['Cork', 'Oslo', 'Riga', 'Vigo'];
const values = Array.from({ length: ROWS }, (_, row) => [ROWS - row, PORTS[row % 4]]);
const grid = () => screen.getByRole('grid');
const button = (name) => screen.getByRole('button', { name });
const idle = () => expect.poll(() => grid().getAttribute('aria-busy')).toBe(null);

/** The slices that wait while work is held. */
let held;

/** Ends each slice at its first pause, and keeps the next from starting until `release`. */
function hold() {
  let now = performance.now();
  const { postMessage } = MessagePort.prototype;
  held = [];
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 20));
  vi.stubGlobal(
    'MessageChannel',
    class extends MessageChannel {
      constructor() {
        super();
        const post = () => postMessage.call(this.port2, null);
        this.port2.postMessage = () => (held ? held.push(post) : post());
      }
    },
  );
}

function release() {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  const posts = held ?? [];
  held = undefined;
  for (const post of posts) post();
}

afterEach(release);

async function showLongSheet() {
  return showSheet({ values }, {}, (sheet) => [sheet.setFilterRow('header'), sheet.clearHistory()]);
}

async function openFilter(column) {
  await userEvent.click(button(`Sort and filter ${column}`));
  await screen.findAllByRole('option');
}

test('a long sheet is busy while it sorts, and takes in what is typed meanwhile', async () => {
  const { sheet } = await showLongSheet();
  await openFilter('A');
  hold();
  await userEvent.click(button('Sort ascending'));
  expect(grid()).toHaveAttribute('aria-busy', 'true');
  await userEvent.click(cell(2, 0));
  await userEvent.keyboard('-5{Enter}');
  expect(cell(0, 0)).toHaveTextContent('20000');
  release();
  await idle();
  expect([cell(0, 0).textContent, cell(1, 0).textContent]).toEqual(['-5', '1']);
  await userEvent.keyboard('{Control>}z{/Control}');
  expect([sheet.sortedBy, sheet.getValue(2, 0)]).toEqual([null, -5]);
});

test('ticks that come faster than the filter all count, and make one step', async () => {
  const { sheet } = await showLongSheet();
  await openFilter('B');
  hold();
  await userEvent.click(screen.getByRole('option', { name: 'Oslo' }));
  await userEvent.click(screen.getByRole('option', { name: 'Riga' }));
  expect(screen.getAllByRole('option', { selected: true })).toHaveLength(2);
  expect(sheet.viewRowCount).toBe(ROWS);
  release();
  await idle();
  expect([sheet.getFilter(1), sheet.viewRowCount]).toEqual([['Cork', 'Vigo'], ROWS / 2]);
  expect([sheet.undo(), sheet.canUndo]).toEqual([true, false]);
});

test('a filter panel that is slow to open does not interrupt a user who has gone on', async () => {
  const { sheet } = await showLongSheet();
  hold();
  await userEvent.click(button('Sort and filter B'));
  expect(grid()).toHaveAttribute('aria-busy', 'true');
  await userEvent.click(cell(1, 0));
  release();
  await userEvent.keyboard('7{Enter}');
  await idle();
  expect([screen.queryByRole('dialog'), sheet.getValue(1, 0)]).toEqual([null, 7]);
});

test('a file with one very long line shows, and all of it is selected and added up', async () => {
  const { sheet } = await importCsv(`a,b\n${'1,2\n'.repeat(200_000)}${'1,'.repeat(16_000)}1\n`);
  await showSheet({}, { sheet, statusBar: true });
  await userEvent.keyboard('{Control>}a{/Control}');
  expect(await screen.findByText('616,001')).toBeVisible();
  await userEvent.keyboard('{Control>}{End}{/Control}');
  await frames();
  expect(cell(200_000, 16_000)).toHaveTextContent('1');
});

/** Starts a sort, and lets its work end once `act` has begun something. */
async function sortAround(act) {
  const shown = await showLongSheet();
  await openFilter('A');
  hold();
  await userEvent.click(button('Sort ascending'));
  await act();
  release();
  await new Promise((resolve) => setTimeout(resolve, 1000));
  return shown;
}

test('a sort waits for an open menu, whose action is for the row that was clicked', async () => {
  const { sheet } = await sortAround(() => userEvent.click(cell(2, 0), { button: 'right' }));
  await userEvent.click(screen.getByRole('menuitem', { name: /Clear contents/ }));
  await idle();
  expect([sheet.getValue(2, 0), sheet.getValue(ROWS - 3, 0), cell(0, 0).textContent]).toEqual([null, 3, '1']);
});

test('a sort waits for an open editor', async () => {
  const { sheet } = await sortAround(async () => {
    await userEvent.click(cell(0, 1));
    await userEvent.keyboard('{Shift>}{ArrowDown}{/Shift}Bari');
  });
  expect(cell(0, 0)).toHaveTextContent('20000');
  await userEvent.keyboard('{Control>}{Enter}{/Control}');
  await idle();
  expect([sheet.getValue(0, 1), sheet.getValue(1, 1), cell(0, 0).textContent]).toEqual(['Bari', 'Bari', '1']);
});

import { expect, onTestFinished, test, vi } from 'vitest';
import { frames, render, screen, userEvent } from '#test/browser.js';
import { WordProcessor } from './examples/word-processor.js';

const click = (name, role = 'button') => userEvent.click(screen.getByRole(role, { name }));
const page = () => screen.getByRole('textbox', { name: 'Document' });
const rows = () => [...page().querySelectorAll('tr')].map((row) => row.cells[0].textContent);
const font = () => ['Font', 'Size'].map((name) => screen.getByRole('combobox', { name }).textContent);

async function setUp() {
  render(<WordProcessor />);
  await frames(3);
}

test('Undo and Redo cover table rows, in order with typing', async () => {
  await setUp();
  const before = page().innerHTML;
  await userEvent.click(screen.getByText('Rotterdam'));
  await click('Layout', 'tab');
  await click('Insert below');
  await userEvent.keyboard('Oslo');
  expect(rows()).toEqual(['Rotterdam', 'Oslo', 'Valencia']);
  await click('Delete row');
  expect(rows()).toEqual(['Rotterdam', 'Valencia']);
  expect([...page().children].map((child) => child.localName)).toEqual(['h2', 'p', 'table']);
  await click('Undo');
  expect(rows()).toEqual(['Rotterdam', 'Oslo', 'Valencia']);
  await click('Undo');
  await click('Undo');
  expect(page().innerHTML).toBe(before);
  await click('Redo');
  expect(rows()).toEqual(['Rotterdam', '', 'Valencia']);
});

test('deleting the last row takes the table away, and Undo brings it back', async () => {
  await setUp();
  await userEvent.click(screen.getByText('Rotterdam'));
  await click('Layout', 'tab');
  await click('Delete row');
  await click('Delete row');
  expect(page().querySelector('table')).toBeNull();
  await click('Undo');
  expect(rows()).toEqual(['Valencia']);
});

test('the Font and Size boxes follow the caret', async () => {
  await setUp();
  await userEvent.dblClick(screen.getByText('Rotterdam'), { position: { x: 20, y: 12 } });
  await click('Font', 'combobox');
  await click('Courier New', 'option');
  await userEvent.click(screen.getByRole('heading'));
  await expect.poll(font).toEqual(['Arial', '24']);
  await userEvent.click(screen.getByText('Rotterdam'));
  await expect.poll(font).toEqual(['Courier New', '16']);
});

test('a refused Paste says so, and changes nothing', async () => {
  const readText = vi.spyOn(navigator.clipboard, 'readText').mockRejectedValue(new DOMException('', 'NotAllowedError'));
  onTestFinished(() => readText.mockRestore());
  await setUp();
  const before = page().innerHTML;
  await userEvent.click(screen.getByRole('heading'));
  await click('Paste');
  expect(await screen.findByText(/refused access to the clipboard/)).toBeVisible();
  expect(page().innerHTML).toBe(before);
});

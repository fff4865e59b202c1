import { editors } from 'rolltop';
import { signal } from 'rolltop/core';
import { expect, test } from 'vitest';
import { frames, render, screen, userEvent } from '#test/browser.js';
import { cell, grid, header, manyParts, Parts, selectedNames } from '#test/table.js';

const totals = () => [...document.querySelector('.rolltop-table-summary').children].map((each) => each.textContent);
const stock = (part) => part.stock;

test('each kind of summary covers the matching rows and leaves out blanks', () => {
  const kinds = ['sum', 'mean', 'min', 'max', 'count', (values) => `${new Set(values).size} kinds`];
  const columns = kinds.map((summary, at) => ({ id: `c${at}`, value: stock, summary, width: 90 }));
  const { rerender } = render(<Parts columns={columns} />);
  expect(totals()).toEqual(['Total 385', 'Mean 96.25', 'Min 5', 'Max 300', 'Count 4', '3 kinds']);
  rerender(<Parts columns={columns} filter={() => false} />);
  expect(totals()).toEqual(['Total 0', '', '', '', 'Count 0', '0 kinds']);
});

test('the mean of a column of whole numbers keeps its fraction', () => {
  render(<Parts columns={[{ id: 'stock', summary: 'mean', editor: editors.number({ integer: true }) }]} />);
  expect(totals()).toEqual(['Mean 96.25']);
});

test.each([
  ['USD', ['Total $385', 'Mean $96.25']],
  ['JPY', ['Total ¥385', 'Mean ¥96']],
])('a summary of whole amounts in %s keeps the currency', (currency, texts) => {
  const editor = editors.number({ integer: true, format: { style: 'currency', currency } });
  render(<Parts columns={['sum', 'mean'].map((summary) => ({ id: summary, value: stock, summary, editor }))} />);
  expect(totals()).toEqual(texts);
});

test('a summary follows signals', async () => {
  const extra = signal(0);
  render(<Parts columns={[{ id: 'all', value: (part) => part.stock + extra.value, summary: 'sum' }]} />);
  extra.value = 1;
  await expect.poll(totals).toEqual(['Total 390']);
});

test('the summary row of a long table stays below the last row, where the arrows reach it', async () => {
  render(<Parts items={manyParts(50_000)} columns={[{ id: 'name' }, { id: 'stock', summary: 'sum' }]} />);
  await expect.poll(totals).toEqual(['', 'Total 1,249,975,000']);
  await userEvent.keyboard('{Tab}{Control>}{End}{/Control}');
  const last = document.activeElement;
  await userEvent.keyboard('{ArrowDown}');
  expect(cell(/Total/)).toHaveFocus();
  expect(Math.abs(last.getBoundingClientRect().bottom - cell(/Total/).getBoundingClientRect().top)).toBeLessThanOrEqual(
    2,
  );
  await userEvent.keyboard('{ArrowUp}');
  expect(last).toHaveFocus();
});

function Gates({ tick }) {
  const items = Array.from({ length: 100 }, (_, id) => ({ id, name: `Gate ${id}`, north: 1 + tick, south: 10 }));
  const columns = [
    { id: 'name', rowHeader: true },
    { id: 'north', summary: 'sum' },
    { id: 'south', summary: 'sum' },
  ];
  return (
    <Parts
      items={items}
      columns={columns}
      summaryColumn={{ of: ['north', 'south'], summary: 'sum' }}
      excludable
      selectionMode="single"
    />
  );
}

test('rows and columns that are switched off leave the summaries, and stay so under fresh data', async () => {
  const { rerender } = render(<Gates tick={0} />);
  const row = (name) => screen.getByRole('rowheader', { name }).parentElement;
  expect([totals(), row('Gate 1').lastChild.textContent]).toEqual([
    ['', 'Total 100', 'Total 1,000', 'Total 1,100'],
    '11',
  ]);
  await userEvent.click(row('Gate 3').lastChild);
  await userEvent.click(row('Gate 2').firstChild);
  await userEvent.keyboard('{Control>}{ArrowUp}{ArrowUp}{ArrowUp}{/Control}{ArrowRight}{ArrowRight}{Enter}');
  grid().scrollTop = 45;
  await frames();
  rerender(<Gates tick={1} />);
  expect(totals()).toEqual(['', 'Total 198', '', 'Total 198']);
  expect([row('Gate 1').lastChild.textContent, row('Gate 2').lastChild.textContent]).toEqual(['2', '']);
  for (const off of [row('Gate 2'), header('south')]) {
    expect(off).toHaveAttribute('aria-description', 'Left out of the summaries');
  }
  expect([grid().scrollTop, selectedNames().length, row('Gate 3').ariaSelected]).toEqual([45, 1, 'true']);
});

const summed = (width) => [{ id: 'name' }, { id: 'stock', summary: 'sum', width }];
const large = [{ id: 1, name: 'Bolt', stock: 1_234_567.5 }];
const boxOf = (text) => screen.getByText(text).getBoundingClientRect();

test('a sum has its digits grouped, and its name shows whole or not at all', () => {
  const { rerender } = render(<Parts items={large} columns={summed(200)} />);
  const whole = boxOf('Total');
  expect([whole.top, whole.right < boxOf('1,234,567.5').left]).toEqual([boxOf('1,234,567.5').top, true]);
  rerender(<Parts items={large} columns={summed(120)} />);
  const cell = screen.getByText('Total').parentElement.getBoundingClientRect();
  expect(boxOf('Total').top).toBeGreaterThanOrEqual(cell.bottom);
  expect(boxOf('1,234,567.5').top).toBe(cell.top);
});

test('the totals of an empty table come after "No rows"', () => {
  render(<Parts items={[]} columns={[{ id: 'name', summary: 'count' }]} />);
  expect(boxOf('Count').top).toBeGreaterThan(boxOf('No rows').bottom);
  expect(screen.getAllByRole('row').map(({ ariaRowIndex }) => ariaRowIndex)).toEqual(['1', '2', '3']);
});

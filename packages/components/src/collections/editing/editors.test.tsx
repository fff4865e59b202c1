import { defineEditor, editors, RolltopProvider } from 'rolltop';
import { converters } from 'rolltop/core';
import { expect, test } from 'vitest';
import { frames, render, screen, userEvent } from '#test/browser.js';
import { EditableParts } from '#test/editing.js';
import { grid, manyParts } from '#test/table.js';

async function setUp(editor, value, locale = 'en-US') {
  const log = [];
  render(
    <RolltopProvider locale={locale}>
      <EditableParts log={log} initial={[{ id: 0, value }]} columns={[{ id: 'value', header: 'Value', editor }]} />
      <button>Elsewhere</button>
    </RolltopProvider>,
  );
  await userEvent.tab();
  return () => log.map((change) => change.value);
}
const isOpen = () => document.querySelector('[data-status]:not([data-status=dormant], [data-status=saved])') !== null;
const cell = () => screen.getByRole('gridcell');
const sizes = [
  { value: 1, label: 'Small' },
  { value: 2, label: 'Medium' },
  { value: 3, label: 'Large' },
];

test('a number is read in the locale, cleared to null, and not rounded by a look at it', async () => {
  const saved = await setUp(editors.number({ format: { maximumFractionDigits: 3 } }), 1234.56789, 'de-DE');
  expect(cell()).toHaveTextContent('1.234,568');
  await userEvent.keyboard('{Enter}{Enter}475,962{Enter}{Backspace}{Enter}');
  expect(saved()).toEqual([475.962, null]);
});

test('a checkbox saves on Space, Enter and a click, and ignores typing', async () => {
  const saved = await setUp(editors.checkbox(), false);
  await userEvent.keyboard(' x{Enter}');
  await userEvent.click(screen.getByRole('checkbox', { name: 'Value' }));
  expect(saved()).toEqual([true, false, true]);
  expect(cell()).toHaveFocus();
});

test('a choice shows its label, opens at once, and saves by key, letter or click', async () => {
  const saved = await setUp(editors.choice(sizes), 1);
  expect(cell()).toHaveTextContent('Small');
  await userEvent.keyboard('{Enter}{ArrowDown}{Enter}');
  await userEvent.keyboard('l{Enter}');
  await userEvent.keyboard('{Enter}{Enter}');
  await userEvent.keyboard('{Enter}{ArrowUp}{Escape}');
  expect([saved(), isOpen()]).toEqual([[2, 3], false]);
  await userEvent.dblClick(cell());
  await userEvent.click(screen.getByRole('option', { name: 'Small' }));
  expect([saved(), isOpen()]).toEqual([[2, 3, 1], false]);
  expect(cell()).toContainElement(document.activeElement);
});

test('a combo box narrows as the user types, and keeps text that is no choice with a message', async () => {
  const saved = await setUp(editors.comboBox(['Niger', 'Nigeria', 'Peru']), 'Peru');
  await userEvent.keyboard('nigeri');
  expect(screen.getAllByRole('option').map((option) => option.textContent)).toEqual(['Nigeria']);
  await userEvent.keyboard('{Enter}');
  expect([saved(), isOpen()]).toEqual([['Nigeria'], false]);
  await userEvent.keyboard('Oz');
  await userEvent.click(screen.getByText('Elsewhere'));
  expect(screen.getByRole('combobox')).toHaveValue('Oz');
  expect(screen.getByRole('alert')).toHaveTextContent('Value');
  expect(saved()).toEqual(['Nigeria']);
});

test('an editable combo box saves any text with one Enter', async () => {
  const saved = await setUp(editors.comboBox(['Peru'], { editable: true }), 'Peru');
  await userEvent.keyboard('Oz{Enter}');
  expect([saved(), isOpen()]).toEqual([['Oz'], false]);
});

test('a date is typed or picked, and its calendar does not count as leaving', async () => {
  const saved = await setUp(editors.date(), '2024-04-02');
  await userEvent.keyboard('4/10/2024{ArrowDown}');
  await frames();
  await userEvent.keyboard('{ArrowDown}{Tab}{Shift>}{Tab}{/Shift}');
  expect([saved(), isOpen()]).toEqual([[], true]);
  await userEvent.click(screen.getByRole('gridcell', { name: /April 24/ }));
  expect([saved(), isOpen()]).toEqual([['2024-04-24'], false]);
  await userEvent.keyboard('5/1/2024{Enter}6/1/2024{Escape}');
  expect(saved()).toEqual(['2024-04-24', '2024-05-01']);
});

test('an app makes an editor of a bare input', async () => {
  const upper = defineEditor({
    converter: converters.text(),
    render: ({ text, setText, props }) => (
      <input {...props} value={text} onChange={(event) => setText(event.target.value.toUpperCase())} />
    ),
  });
  const saved = await setUp(upper, 'A');
  await userEvent.keyboard('bc{Enter}');
  expect(saved()).toEqual(['BC']);
});

test('editors that are always open show their own rows after scrolling, and a draft stays in its row', async () => {
  const log = [];
  render(
    <EditableParts
      log={log}
      initial={manyParts(2000)}
      columns={[{ id: 'name', header: 'Name', editor: editors.text({ alwaysOpen: true }) }]}
    />,
  );
  await userEvent.click(screen.getByDisplayValue('Part 2'));
  await userEvent.keyboard('{End}b');
  grid().scrollTop = 30_000;
  await screen.findByDisplayValue('Part 1000');
  for (const input of screen.getAllByRole('textbox')) {
    const { index } = input.closest('[data-index]').dataset;
    expect(input).toHaveValue(index === '2' ? 'Part 2b' : `Part ${index}`);
  }
  await userEvent.click(screen.getByDisplayValue('Part 1003'));
  expect(log.map(({ key, value }) => [key, value])).toEqual([[2, 'Part 2b']]);
});

import { expect, test, vi } from 'vitest';
import { List } from 'rolltop';
import { useSelection } from 'rolltop/hooks';
import { render, screen, userEvent } from '#test/browser.js';
import { counted } from '#test/rows.js';
import { cell, header, names, Parts, parts, selectedNames } from '#test/table.js';

const click = (name, ...modifiers) => userEvent.click(cell(name), { modifiers });
const box = (name) => screen.getByRole('checkbox', { name });
const inBinA = (part) => part.bin === 'A';

test('a click selects, Ctrl toggles, and Shift takes the range from the anchor', async () => {
  render(<Parts selectionMode="multiple" />);
  await click('Anchor');
  await click('Éclisse', 'Shift');
  await click('Bolt M10', 'Shift');
  expect(selectedNames()).toEqual(['Bolt M10', 'Anchor']);
  await click('Washer', 'Control');
  await click('Anchor', 'Control');
  expect(selectedNames()).toEqual(['Bolt M10', 'Washer']);
  await click('bolt M8');
  expect(selectedNames()).toEqual(['bolt M8']);
});

test('keys select rows, and moving along a row changes nothing', async () => {
  render(<Parts selectionMode="multiple" />);
  await userEvent.tab();
  await userEvent.keyboard('{ArrowDown}{Shift>}{ArrowDown}{/Shift}{ArrowRight}{End}{Home}');
  expect(selectedNames()).toEqual(['Anchor', 'bolt M8']);
});

test('the selection survives sorting and filtering with no change event', async () => {
  const onSelectionChange = vi.fn();
  const props = { selectionMode: 'multiple', defaultSelection: [0], onSelectionChange };
  const { rerender } = render(<Parts {...props} />);
  await userEvent.click(header('Name'));
  rerender(<Parts {...props} filter={inBinA} />);
  expect(selectedNames()).toEqual([]);
  rerender(<Parts {...props} />);
  expect(selectedNames()).toEqual(['Bolt M10']);
  expect(onSelectionChange).not.toHaveBeenCalled();
});

test('with checkboxes, a stray click or arrow never drops the selection', async () => {
  render(<Parts checkboxes />);
  await userEvent.click(box('Select Anchor'));
  await userEvent.click(box('Select Washer'), { modifiers: ['Shift'] });
  await click('Anchor');
  await click('Éclisse');
  await userEvent.keyboard('{ArrowUp>4/}');
  expect(selectedNames()).toEqual(['Anchor', 'bolt M8', 'Washer']);
  await userEvent.keyboard(' {ArrowDown} ');
  expect(selectedNames()).toEqual(['Bolt M10', 'bolt M8', 'Washer']);
  expect(box('Select Bolt M10')).toBeChecked();
});

test('the header box acts on the matching rows, and leaves the hidden ones as they were', async () => {
  const { rerender } = render(<Parts checkboxes defaultSelection={[2]} />);
  const all = () => box('Select all rows');
  expect(all()).toBePartiallyChecked();
  rerender(<Parts checkboxes filter={inBinA} />);
  expect([all().checked, all().indeterminate]).toEqual([false, false]);
  await userEvent.click(all());
  expect(all()).toBeChecked();
  rerender(<Parts checkboxes items={[...parts, { id: 9, name: 'Rivet', bin: 'A' }]} />);
  expect(selectedNames()).toEqual(['Anchor', 'bolt M8', 'Washer', 'Éclisse']);
  rerender(<Parts checkboxes filter={inBinA} />);
  await userEvent.keyboard(' ');
  rerender(<Parts checkboxes />);
  expect(selectedNames()).toEqual(['bolt M8']);
});

test('disabled rows are left out, and do not keep the header box mixed', async () => {
  render(<Parts checkboxes isDisabled={inBinA} />);
  await userEvent.click(box('Select all rows'));
  expect(selectedNames()).toEqual(['Bolt M10', 'bolt M8']);
  expect(box('Select all rows')).toBeChecked();
  expect(box('Select Anchor')).toBeDisabled();
});

test('selecting a million rows and unticking one reads few keys', async () => {
  let reads = 0;
  let selection;
  const props = {
    items: counted(1_000_000),
    getKey: (row) => (reads++, row),
    columns: [{ id: 'n', value: (row) => row }],
  };
  render(<Parts {...props} checkboxes onSelectionChange={(next) => (selection = next)} />);
  await userEvent.click(box('Select all rows'));
  await userEvent.click(box('Select 3'));
  expect([selection.size, selection.has(3), selection.has(4)]).toEqual([999_999, false, true]);
  expect(box('Select all rows')).toBePartiallyChecked();
  expect(reads).toBeLessThan(2000);
});

test('a read-only selection shows and follows code, while focus and sorting still work', async () => {
  const onSelectionChange = vi.fn();
  const props = { selectionMode: 'multiple', selectionReadOnly: true, onSelectionChange };
  const { rerender } = render(<Parts {...props} selection={[3]} />);
  await userEvent.click(header('Name'));
  await click('Anchor');
  await userEvent.keyboard('{ArrowDown} {Control>}a{/Control}{Escape}');
  expect(cell('bolt M8')).toHaveFocus();
  expect([names()[0], selectedNames()]).toEqual(['Anchor', ['Washer']]);
  rerender(<Parts {...props} selection={[1]} />);
  expect(selectedNames()).toEqual(['Anchor']);
  expect(onSelectionChange).not.toHaveBeenCalled();
});

test('two views share a selection, also of items that one of them lacks', async () => {
  function Shared() {
    const { selection, set } = useSelection();
    const shared = { selectionMode: 'multiple', selection, onSelectionChange: set, getKey: (part) => part.id };
    return (
      <>
        <Parts {...shared} />
        <List {...shared} aria-label="Bin A" items={parts.filter(inBinA)} getLabel={(part) => part.name} />
      </>
    );
  }
  render(<Shared />);
  await click('bolt M8');
  expect(screen.queryByRole('option', { selected: true })).toBeNull();
  await userEvent.click(screen.getByRole('option', { name: 'Washer' }), { modifiers: ['Control'] });
  expect(selectedNames()).toEqual(['bolt M8', 'Washer']);
});

test('the header box stays mixed when the app refuses to select all', async () => {
  render(<Parts checkboxes selection={[1]} />);
  const box = screen.getByRole('checkbox', { name: 'Select all rows' });
  await userEvent.click(box);
  expect([box.indeterminate, box.checked]).toEqual([true, false]);
});

import { createRef } from 'react';
import { Tree } from 'rolltop';
import { expect, test, vi } from 'vitest';
import { render, screen, userEvent } from '#test/browser.js';
import { FileTree } from './examples/file-tree.js';

const node = (name, ...children) => ({ name, children });
const world = [node('Europe', node('Norway', node('Vestland', node('Bergen')), node('Oslo')), node('Portugal'))];
const Places = ({ find, ...props }) => (
  <Tree
    aria-label="Places"
    items={world}
    getKey={({ name }) => name}
    getLabel={({ name }) => name}
    getChildren={({ children }) => children}
    filter={({ name }) => name.includes(find)}
    style={{ height: 300 }}
    {...props}
  />
);
const item = (name) => screen.getByRole('treeitem', { name });
const shown = () => screen.queryAllByRole('treeitem').map(({ textContent }) => textContent);
const toggle = (name) => userEvent.click(item(name).querySelector('[data-toggles]'));

test('a matching folder opens onto all that it holds, until the next filter', async () => {
  const onExpandedChange = vi.fn();
  const { rerender } = render(<Places find="Norway" onExpandedChange={onExpandedChange} />);
  expect(item('Norway').ariaExpanded).toBe('false');
  await userEvent.click(item('Norway'));
  await userEvent.keyboard('{ArrowRight}{ArrowRight}{ArrowRight}');
  expect(shown()).toEqual(['Europe', 'Norway', 'Vestland', 'Bergen', 'Oslo']);
  rerender(<Places find="Norway" isHidden={({ name }) => name === 'Oslo'} />);
  expect(shown()).toEqual(['Europe', 'Norway', 'Vestland', 'Bergen']);
  rerender(<Places find="or" />);
  expect(shown()).toEqual(['Europe', 'Norway', 'Portugal']);
  expect(onExpandedChange).not.toHaveBeenCalled();
});

test('an item inside an opened match can be ticked', async () => {
  render(<Places find="Norway" checkboxes />);
  await toggle('Norway');
  await userEvent.click(item('Oslo'));
  expect([item('Oslo').ariaChecked, item('Norway').ariaChecked]).toEqual(['true', 'mixed']);
});

test('a matching folder loads its children as it opens', async () => {
  render(<Places find="Portugal" loadChildren={async () => [node('Braga')]} />);
  await toggle('Portugal');
  await expect.poll(shown).toEqual(['Europe', 'Portugal', 'Braga']);
});

test('revealing an item that the filter leaves out shows nothing more', async () => {
  const apiRef = createRef();
  render(<Places find="Portugal" apiRef={apiRef} />);
  apiRef.current.reveal('Oslo');
  await userEvent.click(item('Portugal'));
  expect(shown()).toEqual(['Europe', 'Portugal']);
});

test('with no match the tree says so', async () => {
  render(<FileTree />);
  await userEvent.type(screen.getByRole('searchbox'), 'zzz');
  expect(screen.getByText('No matching items')).toBeVisible();
  expect(screen.getByRole('tree')).toHaveAccessibleDescription('No matching items');
});

test('"Insert below" under a filter shows the new item, ready to be named', async () => {
  render(<FileTree />);
  await userEvent.type(screen.getByRole('searchbox'), 'pdf');
  const at = shown().findIndex((name) => name.endsWith('.pdf'));
  await userEvent.click(screen.getAllByRole('treeitem')[at], { button: 'right' });
  await userEvent.click(screen.getByRole('menuitem', { name: 'Insert below' }));
  await expect.poll(() => document.activeElement.value).toBe('Untitled.txt');
  await userEvent.keyboard('Notes.txt{Enter}');
  await userEvent.clear(screen.getByRole('searchbox'));
  await userEvent.type(screen.getByRole('searchbox'), 'Notes.txt');
  expect(shown()).toContain('Notes.txt');
});

test('an opened match keeps showing all that it holds when a child comes to match', async () => {
  const { rerender } = render(<Places find="Norway" items={[node('Norway', node('Oslo'))]} />);
  await toggle('Norway');
  rerender(<Places find="Norway" items={[node('Norway', node('Oslo'), node('North Norway'))]} />);
  expect(shown()).toEqual(['Norway', 'Oslo', 'North Norway']);
});

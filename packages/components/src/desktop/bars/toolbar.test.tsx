import { expect, test } from 'vitest';
import { Button, ToggleButton, ToggleGroup, Toolbar, ToolbarSeparator } from 'rolltop';
import { frames, render, screen, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';

const format = ({ canUndo = true, ...props } = {}) => (
  <>
    <Toolbar aria-label="Format" {...props}>
      <Button disabled={!canUndo}>Undo</Button>
      <ToolbarSeparator />
      <ToggleGroup aria-label="Align" defaultValue="start">
        <ToggleButton value="start">Start</ToggleButton>
        <ToggleButton value="end">End</ToggleButton>
      </ToggleGroup>
      <input aria-label="Size" defaultValue="12" />
      <button tabIndex={-1}>Larger</button>
      <Button>Print</Button>
    </Toolbar>
    <button>After</button>
  </>
);

conformance('Toolbar', format);
conformance('ToolbarSeparator', (props) => <ToolbarSeparator {...props} />);

test('is one tab stop that remembers its place, and moves through a group without choosing', async () => {
  render(format());
  await userEvent.keyboard('{Tab}{ArrowRight}{ArrowRight}{Tab}');
  expect(screen.getByText('After')).toHaveFocus();
  await userEvent.tab({ shift: true });
  expect(screen.getByRole('radio', { name: 'End', checked: false })).toHaveFocus();
});

test.each([
  [{ dir: 'rtl' }, '{ArrowLeft}'],
  [{ orientation: 'vertical' }, '{ArrowDown}'],
])('with %o, %s moves on', async (props, key) => {
  render(format(props));
  await userEvent.keyboard(`{Tab}${key}`);
  expect(screen.getByRole('radio', { name: 'Start' })).toHaveFocus();
});

test('a text field keeps the arrows until its caret reaches the end', async () => {
  render(format());
  await userEvent.click(screen.getByRole('textbox'));
  await userEvent.keyboard('{Home}{ArrowRight}{ArrowRight}');
  expect(screen.getByRole('textbox')).toHaveFocus();
  await userEvent.keyboard('{ArrowRight}');
  expect(screen.getByRole('button', { name: 'Print' })).toHaveFocus();
});

test('stays reachable when its tab stop is disabled', async () => {
  render(format()).rerender(format({ canUndo: false }));
  await frames();
  await userEvent.tab();
  expect(screen.getByRole('radio', { name: 'Start' })).toHaveFocus();
});

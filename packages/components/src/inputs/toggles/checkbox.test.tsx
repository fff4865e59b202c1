import { expect, test, vi } from 'vitest';
import { Checkbox, CheckboxGroup } from 'rolltop';
import { frames, render, screen, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';

const box = (name) => screen.getByRole('checkbox', { name });
const click = (text) => () => userEvent.click(screen.getByText(text));
const ticked = () => screen.queryAllByRole('checkbox', { checked: true }).map(({ value }) => value);
const channels = (props) => <CheckboxGroup label="Notify by" items={['Email', 'Text', 'Post']} {...props} />;

conformance('Checkbox', (props) => <Checkbox label="Gift" {...props} />, [
  { name: 'checked', values: [false, true], change: click('Gift'), read: () => box().checked },
]);
conformance('CheckboxGroup', channels, [
  { name: 'value', values: [['Post'], ['Email', 'Post']], change: click('Email'), read: ticked },
]);

test('Space ticks a mixed checkbox', async () => {
  render(<Checkbox label="All" defaultChecked="mixed" />);
  expect(box()).toBePartiallyChecked();
  await userEvent.keyboard('{Tab} ');
  expect([box().checked, box().indeterminate]).toEqual([true, false]);
});

test.each([{ checked: 'mixed' }, { defaultChecked: 'mixed', readOnly: true }])(
  '%o stays mixed when pressed',
  async (props) => {
    render(<Checkbox label="All" {...props} />);
    await click('All')();
    expect([box().checked, box().indeterminate]).toEqual([false, true]);
  },
);

test('a token replaces the mark', () => {
  render(<Checkbox label="Gift" defaultChecked style={{ '--rolltop-checkbox-mark': 'inset(25%)' }} />);
  expect(getComputedStyle(box(), '::before').clipPath).toBe('inset(25%)');
});

test('a reset brings back the defaults, except where the app keeps its own state', async () => {
  const tree = (checked) => (
    <form>
      <Checkbox label="Gift" name="gift" />
      <Checkbox label="Insured" name="insured" checked={checked} />
      {channels({ name: 'by', defaultValue: ['Post'] })}
    </form>
  );
  const submitted = () => String(new URLSearchParams(new FormData(document.forms[0])));
  render(tree(false)).rerender(tree(true));
  for (const text of ['Gift', 'Email']) await click(text)();
  expect(submitted()).toBe('gift=on&insured=on&by=Email&by=Post');
  document.forms[0].reset();
  await frames();
  expect(submitted()).toBe('insured=on&by=Post');
});

test('a group reports keys in the order of its items, and keeps one that has no item', async () => {
  const onValueChange = vi.fn();
  render(channels({ defaultValue: ['Fax', 'Post'], onValueChange }));
  await click('Email')();
  expect(onValueChange).toHaveBeenCalledWith(['Email', 'Post', 'Fax'], { reason: 'press' });
});

test('a required group is content with any one', async () => {
  render(<form>{channels({ required: true })}</form>);
  expect(screen.getByRole('group')).toHaveAccessibleName('Notify by');
  expect(document.forms[0].checkValidity()).toBe(false);
  await click('Text')();
  expect(document.forms[0].checkValidity()).toBe(true);
});

import { expect, test, vi } from 'vitest';
import { RadioGroup } from 'rolltop';
import { render, screen, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';

const chosen = () => screen.queryByRole('radio', { checked: true })?.value;
const sizes = (props) => (
  <RadioGroup label="Size" items={['S', 'M', 'L', 'XL']} isDisabled={(size) => size === 'L'} {...props} />
);

conformance('RadioGroup', sizes, [
  { name: 'value', values: ['S', 'M'], change: () => userEvent.click(screen.getByText('M')), read: chosen },
]);

test.each([
  ['ltr', '{ArrowRight}'],
  ['rtl', '{ArrowLeft}'],
])('in %s, Tab enters at the choice and %s chooses the next enabled one', async (dir, arrow) => {
  render(sizes({ dir, defaultValue: 'M', orientation: 'horizontal' }));
  await userEvent.keyboard(`{Tab}${arrow}`);
  expect(chosen()).toBe('XL');
  await userEvent.keyboard('{ArrowDown}');
  expect(chosen()).toBe('S');
});

test('keys keep their type, 0 included, and items have descriptions', async () => {
  const onValueChange = vi.fn();
  render(sizes({ items: [0, 1], getDescription: (count) => `${count} stops`, onValueChange }));
  await userEvent.click(screen.getByRole('radio', { name: '0', description: '0 stops' }));
  expect(onValueChange).toHaveBeenCalledWith(0, { reason: 'press' });
});

test('a read-only group keeps its choice', async () => {
  render(sizes({ defaultValue: 'S', readOnly: true }));
  await userEvent.keyboard('{Tab}{ArrowDown}');
  expect(chosen()).toBe('S');
});

test.each([undefined, 'S'])('a reset goes back to %s, and the same choice can be made again', async (defaultValue) => {
  render(
    <form>
      {sizes({ name: 'size', defaultValue })}
      <button type="reset">Reset</button>
    </form>,
  );
  for (const text of ['M', 'Reset']) await userEvent.click(screen.getByText(text));
  expect(chosen()).toBe(defaultValue);
  await userEvent.click(screen.getByText('M'));
  expect(new FormData(document.forms[0]).get('size')).toBe('M');
});

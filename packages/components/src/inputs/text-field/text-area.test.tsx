import { expect, test } from 'vitest';
import { TextArea } from 'rolltop';
import { render, screen, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';

const input = () => screen.getByRole('textbox');
const lines = () =>
  Math.round(parseFloat(getComputedStyle(input()).height) / parseFloat(getComputedStyle(input()).lineHeight));

conformance('TextArea', (props) => <TextArea label="Notes" {...props} />, [
  {
    name: 'value',
    values: ['a', 'a\n'],
    change: () => userEvent.keyboard('{Tab}{End}{Enter}'),
    read: () => input().value,
  },
]);

test('grows with its text from rows to maxRows', async () => {
  render(<TextArea label="Notes" rows={2} maxRows={4} />);
  expect(lines()).toBe(2);
  await userEvent.keyboard('{Tab}{Enter>2/}');
  expect(lines()).toBe(3);
  await userEvent.keyboard('{Enter>5/}');
  expect(lines()).toBe(4);
});

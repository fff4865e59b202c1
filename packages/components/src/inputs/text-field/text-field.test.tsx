import { createRef, startTransition, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { TextField } from 'rolltop';
import { render, screen, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';

const input = () => screen.getByRole('textbox');
const submitted = () => Object.fromEntries(new FormData(document.forms[0]));

conformance('TextField', (props) => <TextField label="City" {...props} />, [
  { name: 'value', values: ['Oslo', 'Bern'], change: () => userEvent.fill(input(), 'Bern'), read: () => input().value },
]);

function Owned({ take }) {
  const [value, setValue] = useState('ad');
  return <TextField label="Code" value={value} onValueChange={(next) => take(next, setValue)} />;
}

test.each([
  ['takes', (next, set) => set(next), 'abd', 2],
  ['rewrites', (next, set) => set(next.toUpperCase()), 'ABD', 2],
  ['is late with', (next, set) => startTransition(() => set(next)), 'abd', 2],
  ['refuses', () => {}, 'ad', 1],
])('the caret stays in the middle when the app %s an edit', async (_, take, text, caret) => {
  render(<Owned take={take} />);
  await userEvent.keyboard('{Tab}{Home}{ArrowRight}b');
  await expect.poll(() => [input().value, input().selectionStart]).toEqual([text, caret]);
});

test('a form submits it, and a reset brings the default back', async () => {
  const onValueChange = vi.fn();
  render(
    <form>
      <TextField label="City" name="city" defaultValue="Oslo" onValueChange={onValueChange} />
      <button type="reset">Reset</button>
    </form>,
  );
  await userEvent.fill(input(), 'Bern');
  expect(submitted()).toEqual({ city: 'Bern' });
  await userEvent.click(screen.getByText('Reset'));
  expect(submitted()).toEqual({ city: 'Oslo' });
  expect(onValueChange).toHaveBeenLastCalledWith('Oslo', { reason: 'reset' });
});

test('a cancelled reset changes nothing', async () => {
  render(
    <form onReset={(event) => event.preventDefault()}>
      <TextField label="City" />
      <button type="reset">Reset</button>
    </form>,
  );
  await userEvent.keyboard('{Tab}Bern{Tab}{Enter}');
  expect(input()).toHaveValue('Bern');
});

test('a suffix describes the input, and a press on it focuses that', async () => {
  const inputRef = createRef();
  render(<TextField label="Site" suffix=".example.com" inputRef={inputRef} inputProps={{ spellCheck: false }} />);
  await userEvent.click(screen.getByText('.example.com'));
  expect(inputRef.current).toHaveFocus();
  expect(input()).toHaveAccessibleDescription('.example.com');
  expect(input().spellcheck).toBe(false);
});

test('an app’s own description is read along with the error', () => {
  render(
    <>
      <TextField label="Port" issues={['Choose a port.']} inputProps={{ 'aria-describedby': 'hint' }} />
      <p id="hint">Five letters.</p>
    </>,
  );
  expect(screen.getByRole('textbox')).toHaveAccessibleDescription(/Five letters\..*Choose a port\./);
});

import { createViewModel, field } from '@rolltop/core';
import { expect, test, vi } from 'vitest';
import { frames, mouse, render, screen } from '#test/browser.js';
import { useField } from '../../index.js';

function Vessel({ model, onCancel }) {
  const { inputProps, issues } = useField(model, 'vessel');
  return (
    <>
      <input {...inputProps} />
      <div style={{ height: issues.length * 80 }}>{issues[0]?.message}</div>
      <button onClick={onCancel}>Cancel</button>
    </>
  );
}

test("a field's error waits for the click that took the focus from it", async () => {
  const model = createViewModel({ vessel: field.text({ rules: 'required' }) });
  const onCancel = vi.fn();
  render(<Vessel model={model} onCancel={onCancel} />);
  screen.getByRole('textbox').focus();
  const { x, y } = screen.getByRole('button').getBoundingClientRect();
  await mouse.move(x + 5, y + 5);
  await mouse.down();
  await frames();
  await mouse.up();
  expect(onCancel).toHaveBeenCalledOnce();
  await expect.element(screen.getByRole('textbox')).toBeInvalid();
});

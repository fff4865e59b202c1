import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import { NumberField, RolltopProvider } from 'rolltop';
import { createViewModel, field } from 'rolltop/core';
import { useField, useNumberField } from 'rolltop/hooks';
import { mouse, render, screen, takeLogged, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';
import { centreOf, touch } from '#test/touch.js';

const input = () => screen.getByRole('spinbutton');
const button = (name) => screen.getByRole('button', { name });
const submitted = () => Object.fromEntries(new FormData(document.forms[0]));

function show(props, locale = 'en-US') {
  const onValueChange = vi.fn();
  const onSubmit = vi.fn((event) => event.preventDefault());
  const tree = (more, language = locale) => (
    <RolltopProvider locale={language}>
      <form onSubmit={onSubmit}>
        <NumberField label="Amount" name="amount" onValueChange={onValueChange} {...props} {...more} />
        <button type="reset">Reset</button>
      </form>
    </RolltopProvider>
  );
  const { rerender } = render(tree());
  return {
    onSubmit,
    values: () => onValueChange.mock.calls.map(([value]) => value),
    update: (...parts) => rerender(tree(...parts)),
  };
}

conformance('NumberField', (props) => <NumberField label="Amount" {...props} />, [
  { name: 'value', values: [1, 2], change: () => userEvent.keyboard('{Tab}2{Tab}'), read: () => Number(input().value) },
]);

test.each([
  ['en-US', '475962'],
  ['de-DE', '475.962'],
])('in %s, 475,962 is submitted as %s', async (locale, amount) => {
  show({}, locale);
  await userEvent.keyboard('{Tab}475,962');
  expect(submitted()).toEqual({ amount });
});

test('clearing gives null', async () => {
  const { values } = show({ defaultValue: 5 });
  await userEvent.keyboard('{Tab}{Backspace}{Tab}');
  expect(values()).toEqual([null]);
  expect(input()).toBeValid();
});

test('12x stays, says why on leaving, and is cleared of blame as soon as it is mended', async () => {
  const { values } = show();
  await userEvent.keyboard('{Tab}12x');
  expect(input()).not.toHaveAccessibleDescription();
  await userEvent.tab();
  expect(input()).toHaveValue('12x');
  expect(input()).toHaveAccessibleDescription('Error: Amount must be a number, such as 1,234.5.');
  await userEvent.keyboard('{Shift>}{Tab}{/Shift}{End}{Backspace}');
  expect(input()).not.toHaveAccessibleDescription();
  expect(values()).toEqual([1, 12, null, 12]);
});

test('a number beyond a limit stays with a message, and blocks the form', async () => {
  const { onSubmit } = show({ max: 1000 });
  await userEvent.keyboard('{Tab}2000{Enter}');
  expect(input()).toHaveValue('2000');
  expect(input()).toHaveAccessibleDescription('Error: Enter 1,000 or less.');
  expect(onSubmit).not.toHaveBeenCalled();
  await userEvent.keyboard('{ArrowDown}{Enter}');
  expect(submitted()).toEqual({ amount: '1000' });
  expect(onSubmit).toHaveBeenCalledOnce();
});

test('money is rounded on leaving to the amount that shows', async () => {
  const { values } = show({ format: { style: 'currency', currency: 'USD' } });
  await userEvent.fill(input(), '1234.567');
  await userEvent.tab();
  expect(input()).toHaveValue('$1,234.57');
  expect(values()).toEqual([1234.567, 1234.57]);
});

test('a percentage is a fraction, and steps by one point', async () => {
  const { values } = show({ format: { style: 'percent' } });
  await userEvent.keyboard('{Tab}6{ArrowUp}');
  expect(input()).toHaveValue('7%');
  expect(values()).toEqual([0.06, 0.07]);
});

test('steps leave no residue, and Page keys stop at the limits', async () => {
  const { values } = show({ defaultValue: 0, step: 0.1, max: 1 });
  await userEvent.keyboard('{Tab}{ArrowUp>3/}{PageUp}{PageUp}{PageDown}');
  expect(values()).toEqual([0.1, 0.2, 0.3, 1, 0]);
});

test('a click steps once and focuses the input, and holding repeats up to the limit', async () => {
  const { values } = show({ defaultValue: 0, max: 4 });
  await userEvent.click(button('Increase'));
  expect(values()).toEqual([1]);
  expect(input()).toHaveFocus();
  const { x, y } = centreOf(button('Increase'));
  await mouse.move(x, y);
  await mouse.down();
  await expect.element(button('Increase')).toBeDisabled();
  await mouse.up();
  expect(values()).toEqual([1, 2, 3, 4]);
});

test('a tap steps without calling up a keyboard', async () => {
  show({ defaultValue: 3 });
  await touch.tap(button('Decrease'));
  await expect.element(input()).toHaveValue('2');
  expect(input()).not.toHaveFocus();
});

test('a read-only number does not step', async () => {
  const { values } = show({ defaultValue: 3, readOnly: true });
  await userEvent.keyboard('{Tab}{ArrowUp}');
  expect(values()).toEqual([]);
  expect(button('Increase')).toBeDisabled();
});

test('keys during a composition neither step nor commit', async () => {
  show();
  await userEvent.tab();
  await cdp().send('Input.imeSetComposition', { text: '１', selectionStart: 1, selectionEnd: 1 });
  for (const key of ['ArrowUp', 'Enter']) {
    await cdp().send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
  }
  expect(input()).toHaveValue('１');
});

test('a new locale or limit shows without a change event', () => {
  const { values, update } = show({ defaultValue: 1234.5 });
  update({ max: 10 }, 'de-DE');
  expect(input()).toHaveValue('1.234,5');
  expect(input()).toBeInvalid();
  expect(values()).toEqual([]);
});

test('a value from the app replaces bad text, and so does a reset', async () => {
  const { update } = show({ value: null });
  await userEvent.keyboard('{Tab}x{Tab}{Enter}');
  expect(input()).toHaveValue('');
  await userEvent.fill(input(), 'x');
  update({ value: 7 });
  expect(input()).toHaveValue('7');
  expect(input()).toBeValid();
});

test('an app that turns null into 0 does not get in the way of typing', async () => {
  function Owned() {
    const [value, setValue] = useState(5);
    return <NumberField label="Amount" value={value} onValueChange={(next) => setValue(next ?? 0)} />;
  }
  render(<Owned />);
  await userEvent.keyboard('{Tab}-1.50');
  expect(input()).toHaveValue('-1.50');
});

test('a view model can own the text, and its error shows once', async () => {
  const order = createViewModel({ amount: field.decimal({ label: 'Amount' }) });
  function Bound() {
    const amount = useField(order, 'amount');
    return (
      <NumberField
        label="Amount"
        text={amount.text}
        issues={amount.issues}
        onTextChange={(text) => amount.field.setText(text)}
        onBlur={() => amount.field.touch()}
      />
    );
  }
  render(<Bound />);
  await userEvent.keyboard('{Tab}1200{ArrowUp}');
  expect(order.get('amount')).toBe(1201);
  await userEvent.keyboard('{End}x{Tab}');
  expect(screen.getAllByText(/must be a number/)).toHaveLength(1);
  order.set('amount', 3);
  await expect.element(input()).toHaveValue('3');
});

test.each([
  [{ min: 2, max: 1 }, /min \(2\)/],
  [{ step: 0 }, /step \(0\)/],
  [{ integer: true, step: 0.5 }, /whole number/],
  [{ value: NaN }, /null for none/],
])('%o throws, naming the option', (options, message) => {
  function Mistaken() {
    return useNumberField(options).text;
  }
  expect(() => render(<Mistaken />)).toThrow(message);
  takeLogged();
});

async function paste(text) {
  const source = document.body.appendChild(Object.assign(document.createElement('textarea'), { value: text }));
  source.focus();
  source.select();
  await userEvent.keyboard('{Control>}c{/Control}');
  source.remove();
  input().focus();
  await userEvent.keyboard('{Control>}av{/Control}');
}

test.each(['120\n250\n', '5\t100.50'])('refuses a paste of the cells %j, and takes one cell', async (cells) => {
  const { values } = show({ defaultValue: 7 });
  await paste(cells);
  expect(input()).toHaveValue('7');
  expect(input()).toHaveAccessibleDescription(/several cells or lines/);

  await paste('120\n');
  expect(values()).toEqual([120]);
  expect(input()).not.toHaveAccessibleDescription();
});

import { expect, test, vi } from 'vitest';
import { createViewModel, field } from '../../index.js';

const format = { style: 'currency', currency: 'EUR' };
const createLine = (options) =>
  createViewModel(
    { price: field.decimal({ format }), quantity: field.decimal({ initial: 100 }), total: field.decimal({ format }) },
    { derive: { total: ({ price, quantity }) => price * quantity }, ...options },
  );

test('a typed price is held as its format shows it, and its text says so once the field is left', () => {
  const { price, total } = createLine().fields;
  price.setText('0.125');
  expect([price.text, price.value, total.value]).toEqual(['0.125', 0.13, 13]);
  price.touch();
  expect([price.text, price.value]).toEqual(['€0.13', 0.13]);
});

test('a save from within the field sends what then shows', async () => {
  const line = createLine();
  const handler = vi.fn();
  line.fields.price.setText('0.125');
  await line.save(handler);
  expect([handler.mock.calls[0][0].price, line.fields.price.text]).toEqual([0.13, '€0.13']);
});

test('text that needs no rounding stays as typed, and a saved field stays clean', () => {
  const line = createLine({ continuous: true });
  const { price } = line.fields;
  price.setText('0.5');
  price.touch();
  expect(price.text).toBe('0.5');
  price.setText('0.125');
  price.touch();
  expect([price.saved, line.dirty]).toEqual([0.13, false]);
});

test.each([
  [0.125, '€0.125', 0.125],
  [0.1 + 0.2, '€0.30', 0.1 + 0.2],
])('the loaded price %s is never altered, and shows as %s', (given, text, value) => {
  const { price } = createLine({ values: { price: given } }).fields;
  price.touch();
  expect([price.text, price.value, price.dirty]).toEqual([text, value, false]);
});

test('a derived amount is the one that shows', () => {
  const { total } = createLine({ values: { price: 0.25, quantity: 1.5 } }).fields;
  expect([total.text, total.value, total.saved, total.dirty]).toEqual(['€0.38', 0.38, 0.38, false]);
});

import { useState } from 'react';
import { expect, onTestFinished, test } from 'vitest';
import { Field, Form } from 'rolltop';
import { createViewModel, field } from 'rolltop/core';
import { frames, render, screen, userEvent } from '#test/browser.js';

const line = field.group({ item: field.text({ rules: 'required' }), quantity: field.integer({ initial: 1 }) });
const createOrder = (count) =>
  createViewModel(
    { lines: field.list(line) },
    { values: { lines: Array.from({ length: count }, (_, at) => ({ item: `Part ${at}` })) } },
  );
const fields = { lines: { collapsible: true, fields: { item: { span: 8 }, quantity: { span: 4 } } } };
const rows = () => [...document.querySelectorAll('.rolltop-form-row')];
const itemAt = (index) => document.querySelector(`[name="lines.${index}.item"]`);
const button = (name) => screen.getByRole('button', { name });
const page = document.scrollingElement;

function show(model, props) {
  onTestFinished(() => window.scrollTo(0, 0));
  return render(<Form model={model} fields={fields} style={{ width: 600 }} {...props} />);
}

async function scrollTo(top, scroller = page) {
  scroller.scrollTop = top;
  await frames(3);
}

function isInView(element) {
  const { top, bottom } = element.getBoundingClientRect();
  return top >= -1 && bottom <= window.innerHeight + 1;
}

/** Checks that rows that follow each other cover the band from `top` to `bottom`, and gives the first. */
function rowsCovering(top, bottom) {
  const rect = (row) => row.getBoundingClientRect();
  const seen = rows().filter((row) => rect(row).bottom > top - 20 && rect(row).top < bottom + 20);
  const indexes = seen.map((row) => Number(row.dataset.field.split('.')[1]));
  expect(indexes).toEqual(indexes.map((_, at) => indexes[0] + at));
  expect(rect(seen[0]).top).toBeLessThanOrEqual(top);
  expect(rect(seen.at(-1)).bottom).toBeGreaterThanOrEqual(bottom);
  return seen[0];
}

test('a short list draws every row', () => {
  show(createOrder(100));
  expect(rows()).toHaveLength(100);
  expect(rows()[99]).toHaveAccessibleName('Row 100');
});

test('a long list draws the rows in view as the page scrolls, and names their true place', async () => {
  show(createOrder(5000));
  await scrollTo(page.scrollHeight / 2);
  expect(rows().length).toBeLessThan(60);
  expect(rowsCovering(0, window.innerHeight)).toHaveAccessibleName(/^Row 2,(49|50)\d of 5,000$/);
  await scrollTo(page.scrollHeight);
  expect(isInView(itemAt(4998))).toBe(true);
});

test('follows an ancestor that scrolls, also one that is scaled or was hidden', async () => {
  const model = createOrder(2000);
  const Box = ({ display }) => (
    <div data-testid="box" style={{ display, height: 300, overflow: 'auto', scale: 0.5 }}>
      <Form model={model} fields={fields} />
    </div>
  );
  const { rerender } = render(<Box display="none" />);
  rerender(<Box display="block" />);
  const box = screen.getByTestId('box');
  await scrollTo(30_000, box);
  const { top, bottom } = box.getBoundingClientRect();
  rowsCovering(top, bottom);
  expect(rows().length).toBeLessThan(120);
});

test.each(['auto', 'none'])('rows that turn out higher move nothing, with overflow-anchor: %s', async (anchoring) => {
  const model = createOrder(1000);
  for (let at = 300; at < 500; at++) model.set(`lines.${at}.item`, '');
  await model.validate();
  show(model, { style: { width: 600, overflowAnchor: anchoring } });
  await scrollTo(page.scrollHeight / 2);
  for (let step = 0; step < 6; step++) {
    const row = rowsCovering(0, window.innerHeight);
    const { top } = row.getBoundingClientRect();
    await scrollTo(page.scrollTop - 150);
    expect(Math.abs(row.getBoundingClientRect().top - top - 150)).toBeLessThan(2);
  }
});

test('a refused save and the links of the summary reach errors out of view, in a closed section too', async () => {
  const model = createOrder(5000);
  model.set('lines.3000.item', '');
  model.set('lines.4200.item', '');
  show(model);
  await userEvent.click(button('Lines'));
  await userEvent.click(button('Save'));
  await expect.poll(() => document.activeElement.name).toBe('lines.3000.item');
  await frames(3);
  expect(isInView(document.activeElement)).toBe(true);
  await userEvent.click(screen.getByRole('link', { name: 'Lines, row 4,201: Item is required.' }));
  await frames(3);
  expect(itemAt(4200)).toHaveFocus();
  expect(isInView(itemAt(4200))).toBe(true);
  rowsCovering(0, window.innerHeight);
});

test('a link reaches a row of a long list inside a row of another', async () => {
  const orders = Array.from({ length: 150 }, (_, at) => ({ parts: at === 90 ? Array(150).fill('Bolt') : [] }));
  const order = field.group({ parts: field.list(field.text({ rules: 'required' })) });
  const model = createViewModel({ orders: field.list(order) }, { values: { orders } });
  model.fields.orders.items[0].fields.parts.add('');
  model.set('orders.90.parts.80', '');
  show(model, { fields: undefined });
  await userEvent.click(button('Save'));
  await userEvent.click(await screen.findByRole('link', { name: /^Orders, row 91, Parts, row 81: / }));
  expect(document.activeElement.name).toBe('orders.90.parts.80');
});

test('the summary lists the first hundred errors and counts the rest', async () => {
  const model = createViewModel({ lines: field.list(line) }, { values: { lines: Array(1000).fill({}) } });
  show(model);
  await userEvent.click(button('Save'));
  expect(await screen.findByText('And 900 more')).toBeVisible();
  expect(screen.getAllByRole('link')).toHaveLength(100);
});

test('Tab and Shift+Tab go from row to row, also after the focused row is scrolled away', async () => {
  show(createOrder(1000));
  button('Add a row to Lines').focus({ preventScroll: true });
  await userEvent.tab({ shift: true });
  expect(button('Remove row 1,000')).toHaveFocus();
  await userEvent.keyboard(`{Shift>}${'{Tab}'.repeat(4 + 5 * 3)}{/Shift}`);
  expect(itemAt(996)).toHaveFocus();
  await scrollTo(0);
  await userEvent.tab({ shift: true });
  expect(button('Remove row 996')).toHaveFocus();
  await scrollTo(0);
  await userEvent.tab();
  expect(itemAt(996)).toHaveFocus();
});

test('rows are added, moved and removed, and focus stays at the work', async () => {
  const model = createOrder(100);
  show(model);
  await userEvent.click(button('Add a row to Lines'));
  await userEvent.keyboard('Anchor');
  await frames(3);
  expect([model.get('lines.100.item'), isInView(itemAt(100))]).toEqual(['Anchor', true]);
  await userEvent.click(button('Move row 101 up'));
  await userEvent.keyboard('{Enter}'.repeat(2));
  expect(button('Move row 98 up')).toHaveFocus();
  await userEvent.click(button('Remove row 98'));
  expect(document.activeElement).toHaveValue('Part 97');
  expect(rows()).toHaveLength(100);
});

test('text that only its control knows outlasts scrolling', async () => {
  function Draft({ controlProps, name }) {
    const [text, setText] = useState('');
    return <input {...controlProps} name={name} value={text} onChange={(event) => setText(event.target.value)} />;
  }
  show(createOrder(1000), { controls: { text: Draft } });
  await userEvent.type(itemAt(5), 'Half');
  await scrollTo(page.scrollHeight);
  await userEvent.click(itemAt(998));
  expect([itemAt(6), itemAt(5).value]).toEqual([null, 'Half']);
});

test('FormData holds the same for a row whether it is drawn or not, and printing draws all', async () => {
  const choices = ['red', 'green'];
  const row = field.group({
    name: field.text({ initial: 'Buoy' }),
    price: field.decimal({ initial: 1234.5 }),
    due: field.date({ initial: '2030-04-24' }),
    paid: field.boolean({ initial: true }),
    sent: field.boolean(),
    colour: field.choice({ choices, initial: 'red' }),
    lights: field.choices({ choices, initial: choices }),
    locked: field.text({ initial: 'Disabled' }),
    secret: field.text({ initial: 'Hidden', hidden: true }),
    cost: field.integer({ initial: 7 }),
  });
  const model = createViewModel({ lines: field.list(row) }, { values: { lines: Array(101).fill({}) } });
  const names = Object.keys(row.fields).filter((name) => name !== 'cost');
  const children = names.map((name) => <Field key={name} name={name} disabled={name === 'locked'} />);
  show(model, { children: <Field name="lines">{children}</Field> });
  const entries = () => [...new FormData(document.querySelector('form'))].map(String).sort();
  const before = entries();
  expect(rows().length).toBeLessThan(20);
  window.dispatchEvent(new Event('beforeprint'));
  expect(rows()).toHaveLength(101);
  expect(before).toEqual(entries());
  expect(before).toHaveLength(101 * 7);
});

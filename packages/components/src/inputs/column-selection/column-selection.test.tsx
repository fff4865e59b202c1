import { expect, test, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import { Dialog, TextArea } from 'rolltop';
import { announced } from '#test/announced.js';
import { frames, mouse, render, screen, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';

const TEXT = 'north 10\nsouth 20\nw\neast  30';
const area = () => screen.getByRole('textbox', { name: 'Plan' });
const marks = () =>
  [...document.querySelectorAll('.rolltop-text-area-mark')].map((mark) => mark.getBoundingClientRect());
const extend = (keys) => userEvent.keyboard(`{Alt>}{Shift>}${keys}{/Shift}{/Alt}`);
const control = (key) => userEvent.keyboard(`{Control>}${key}{/Control}`);
const plan = (props) => <TextArea label="Plan" columnSelection rows={5} defaultValue={TEXT} {...props} />;

/** Selects the numbers, from the first line to the last. */
async function setUp(element = plan()) {
  const view = render(element);
  await frames();
  area().focus();
  area().setSelectionRange(6, 6);
  await extend('{ArrowDown>3/}{ArrowRight>2/}');
  return view;
}

conformance('TextArea with columnSelection', plan);

test('keys select a rectangle, which is drawn and announced', async () => {
  await setUp();
  expect(marks()).toHaveLength(4);
  expect(new Set(marks().map(({ left, width }) => `${left} ${width}`)).size).toBe(1);
  await expect.poll(announced).toBe('Lines 1 to 4, columns 7 to 8 selected.');
});

test('typing and erasing act on every line, each as one step for undo and one change for the app', async () => {
  const onValueChange = vi.fn();
  await setUp(plan({ onValueChange }));
  const steps = [
    ['{Delete}', 'north \nsouth \nw\neast  '],
    ['a', 'north a\nsouth a\nw     a\neast  a'],
    ['b', 'north ab\nsouth ab\nw     ab\neast  ab'],
    ['{Backspace}', 'north a\nsouth a\nw     a\neast  a'],
  ];
  for (const [key] of steps) await userEvent.keyboard(key);
  const texts = steps.map(([, text]) => text);
  expect(onValueChange.mock.calls.map(([text]) => text)).toEqual(texts);
  for (const text of [TEXT, ...texts.slice(0, -1)].reverse()) {
    await control('z');
    expect(area()).toHaveValue(text);
  }
  expect(marks()).toEqual([]);
});

test('cut gives the block, and paste puts a line in each row', async () => {
  await setUp();
  await control('x');
  expect(area()).toHaveValue('north \nsouth \nw\neast  ');
  await control('{Home}');
  await extend('{ArrowDown>3/}');
  await control('v');
  expect(area()).toHaveValue('10north \n20south \nw\n30east  ');
  await control('z');
  expect(area()).toHaveValue('north \nsouth \nw\neast  ');
});

test('one copied line is pasted into every row', async () => {
  await setUp();
  await extend('{ArrowUp>3/}');
  await control('c');
  await extend('{ArrowDown}');
  await control('v');
  expect(area()).toHaveValue('north 10\nsouth 10\nw\neast  30');
});

test.each(['ltr', 'rtl'])('Alt+drag selects the rectangle under the pointer in %s', async (dir) => {
  await setUp(plan({ dir }));
  const [first, second] = marks();
  await userEvent.keyboard('{Escape}{Alt>}');
  await mouse.move(first.left + 1, first.top + 5);
  await mouse.down();
  await mouse.move(second.right - 1, second.top + 5);
  await mouse.up();
  await userEvent.keyboard('{/Alt}x');
  expect(area()).toHaveValue('north x\nsouth x\nw\neast  30');
});

test('a composition lands in every line, as one step', async () => {
  await setUp();
  await cdp().send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
  await cdp().send('Input.insertText', { text: '日本' });
  expect(area()).toHaveValue('north 日本\nsouth 日本\nw     日本\neast  日本');
  await control('z');
  expect(area()).toHaveValue(TEXT);
});

test('a filter applies to every line', async () => {
  await setUp(plan({ filter: (text) => text.toUpperCase().replace(/\d/g, '') }));
  await userEvent.keyboard('a1B');
  expect(area()).toHaveValue('north AB\nsouth AB\nw     AB\neast  AB');
});

test.each([[{ readOnly: true }], [{ maxLength: TEXT.length + 1 }], [{ value: TEXT, defaultValue: undefined }]])(
  'with %j nothing is changed or lost',
  async (props) => {
    await setUp(plan(props));
    await userEvent.keyboard('x');
    expect(area()).toHaveValue(TEXT);
  },
);

test('Select all, or new text from the app, ends the block', async () => {
  const { rerender } = await setUp();
  await control('a');
  await userEvent.keyboard('xy');
  expect(area()).toHaveValue('xy');
  await extend('{ArrowLeft}');
  expect(marks()).toHaveLength(1);
  rerender(plan({ value: 'Closed' }));
  expect(marks()).toEqual([]);
});

test('Escape ends the block and leaves a dialog open', async () => {
  await setUp(
    <Dialog title="Berths" defaultOpen>
      {plan()}
    </Dialog>,
  );
  await userEvent.keyboard('{Escape}x');
  expect(area()).toHaveValue(`${TEXT}x`);
  expect(screen.getByRole('dialog')).toBeVisible();
});

test('the corner stays in view in a long text, where only lines in view are drawn', async () => {
  await setUp(plan({ defaultValue: Array(200).fill('north 10').join('\n') }));
  await extend('{PageDown>8/}');
  await expect.poll(() => marks().at(-1).bottom).toBeLessThanOrEqual(area().getBoundingClientRect().bottom);
  expect(area().scrollTop).toBeGreaterThan(600);
  expect(marks().length).toBeLessThan(8);
});

test('a long block keeps text that looks like markup, and is one step for undo', async () => {
  const lines = (line) => Array(100).fill(line).join('\n');
  await setUp(plan({ defaultValue: lines('<b>&lt;\t  </b> '), rows: 50 }));
  await extend('{PageDown>2/}{ArrowLeft>2/}');
  await userEvent.keyboard('&');
  expect(area()).toHaveValue(lines('<b>&lt&;\t  </b> '));
  await control('z');
  expect(area()).toHaveValue(lines('<b>&lt;\t  </b> '));
});

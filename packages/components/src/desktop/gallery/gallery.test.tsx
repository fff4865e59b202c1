import { expect, test, vi } from 'vitest';
import { Gallery } from 'rolltop';
import { frames, mouse, render, screen, userEvent, within } from '#test/browser.js';
import { conformance } from '#test/conformance.js';

const SIZES = ['A3', 'A4', 'Letter', 'A5', 'A6', 'Legal', 'A7', 'A8', 'Tabloid', 'A9'];
const getCategory = (size) => (size.startsWith('A') ? 'ISO' : 'American');
const gallery = (props) => <Gallery aria-label="Paper" items={SIZES} getCategory={getCategory} {...props} />;
const strip = () => screen.getAllByRole('listbox')[0];
const option = (name) => within(strip()).getByRole('option', { name });
const button = (name) => screen.getByRole('button', { name });
const active = () => document.getElementById(document.activeElement.getAttribute('aria-activedescendant')).textContent;

function inView() {
  const { top, bottom } = strip().getBoundingClientRect();
  const shows = (box) => box.top >= top - 1 && box.bottom <= bottom + 1;
  return SIZES.filter((name) => shows(option(name).getBoundingClientRect()));
}

conformance('Gallery', gallery, [
  {
    name: 'value',
    values: ['A3', 'A4'],
    change: () => userEvent.click(option('A4')),
    read: () => screen.getByRole('option', { selected: true }).textContent,
  },
  {
    name: 'open',
    values: [false, true],
    change: () => userEvent.click(button('Paper: show all')),
    read: () => screen.getAllByRole('listbox').length === 2,
  },
]);

test('the buttons move the strip a row at a time, and rest at the ends', async () => {
  render(gallery());
  expect(button('Previous row')).toHaveAttribute('aria-disabled', 'true');
  await userEvent.click(button('Next row'));
  expect(inView()).toEqual(['A6', 'Legal', 'A7', 'A8']);
  await userEvent.click(button('Next row'));
  await expect.element(button('Next row')).toHaveAttribute('aria-disabled', 'true');
  await userEvent.click(button('Previous row'));
  expect(inView()).toEqual(['A6', 'Legal', 'A7', 'A8']);
});

test.each([
  ['ltr', '{ArrowRight}'],
  ['rtl', '{ArrowLeft}'],
])('arrows move in two dimensions in %s', async (dir, forward) => {
  render(gallery({ dir }));
  await userEvent.keyboard(`{Tab}${forward}${forward}{ArrowDown}`);
  expect(active()).toBe('A7');
  await userEvent.keyboard('{ArrowDown}');
  expect(active()).toBe('A9');
  expect(inView()).toContain('A9');
});

test('all items show by category, and the one chosen there scrolls into the strip', async () => {
  const onValueChange = vi.fn();
  render(gallery({ onValueChange }));
  await userEvent.keyboard('{Tab}{Alt>}{ArrowDown}{/Alt}');
  expect(screen.getByRole('group', { name: 'American' })).toHaveTextContent('LetterLegalTabloid');
  await userEvent.keyboard('{ArrowDown}{ArrowDown}{ArrowRight}{ArrowRight}{Enter}');
  expect(onValueChange.mock.calls).toEqual([['Tabloid', { reason: 'keyboard', item: 'Tabloid' }]]);
  await expect.element(strip()).toHaveFocus();
  expect(inView()).toContain('Tabloid');
});

test('a preview follows the pointer and focus, and is withdrawn on leaving, Escape, a choice and unmounting', async () => {
  await mouse.move(900, 600);
  const calls = [];
  const props = { onPreview: (item) => calls.push(item), onValueChange: (key) => calls.push(`chose ${key}`) };
  const { unmount } = render(gallery(props));
  await userEvent.hover(option('A4'));
  await mouse.move(900, 600);
  expect(calls.splice(0)).toEqual(['A4', null]);
  await userEvent.keyboard('{Tab}{ArrowRight}{Tab}{Enter}{ArrowRight}{Escape}');
  await frames();
  expect(calls.splice(0)).toEqual(['A3', 'A4', null, 'A3', 'A4', null]);
  await userEvent.click(option('Letter'));
  expect(calls.splice(0)).toEqual(['Letter', null, 'chose Letter']);
  await userEvent.hover(option('A3'));
  unmount();
  expect(calls.slice(-2)).toEqual(['A3', null]);
});

test('a disabled item is neither previewed nor chosen', async () => {
  const calls = vi.fn();
  render(gallery({ isDisabled: (size) => size === 'A4', onPreview: calls, onValueChange: calls }));
  await userEvent.click(option('A4'), { force: true });
  expect(calls).not.toHaveBeenCalled();
});

test.each([{ items: ['Slate'] }, { disabled: true }])(
  'withdraws the preview of an item that is lost to %j',
  async (change) => {
    const onPreview = vi.fn();
    const props = { 'aria-label': 'Palettes', items: ['Slate', 'Coral'], onPreview };
    const { rerender } = render(<Gallery {...props} />);
    await userEvent.keyboard('{Tab}{ArrowRight}');
    rerender(<Gallery {...props} {...change} />);
    expect(onPreview.mock.calls.flat().slice(-2)).toEqual(['Coral', null]);
  },
);

import { flushSync } from 'react-dom';
import { expect, test, vi } from 'vitest';
import { ComboBox } from 'rolltop';
import { frames, render, screen, userEvent } from '#test/browser.js';

const parts = Array.from({ length: 100_000 }, (_, index) => `Part ${index}`);
const input = () => screen.getByRole('combobox');
const listed = () => screen.queryAllByRole('option').map((each) => each.textContent);
const status = () => screen.getByRole('status').textContent;

function isInView(name) {
  const row = screen.getByRole('option', { name }).getBoundingClientRect();
  const list = screen.getByRole('listbox').getBoundingClientRect();
  return row.top >= list.top - 1 && row.bottom <= list.bottom + 1;
}

function renderLoaded(props) {
  const requests = [];
  const loadItems = (text, { signal }) =>
    new Promise((resolve, reject) => requests.push({ text, signal, resolve, reject }));
  const requestFor = (text) => vi.waitUntil(() => requests.find((each) => each.text === text && !each.signal.aborted));
  return { requests, requestFor, ...render(<ComboBox label="Port" loadItems={loadItems} {...props} loadDelay={0} />) };
}

test('100,000 items open at the chosen one, each time, reading only the labels that show', async () => {
  const getLabel = vi.fn(String);
  render(<ComboBox label="Part" items={parts} getLabel={getLabel} defaultValue="Part 70000" visibleRows={5} />);
  for (let opening = 0; opening < 2; opening++) {
    await userEvent.click(input());
    await expect.poll(() => isInView('Part 70000')).toBe(true);
    expect(screen.getByRole('listbox').clientHeight).toBe(150);
    expect(screen.getByRole('option', { selected: true })).toHaveAttribute('aria-posinset', '70001');
    screen.getByRole('listbox').scrollTop = 0;
    await expect.poll(() => isInView('Part 0')).toBe(true);
    await userEvent.keyboard('{PageDown}');
    await expect.poll(() => isInView('Part 70005')).toBe(true);
    await userEvent.keyboard('{Escape}');
  }
  expect(new Set(getLabel.mock.calls.map(([part]) => part)).size).toBeLessThan(200);
});

test('typing filters 100,000 items from the top, and moving through them searches no more', async () => {
  const read = vi.fn();
  const getLabel = (part) => (read(), part);
  const view = () => <ComboBox label="Part" items={parts} getLabel={getLabel} />;
  const { rerender } = render(view());
  input().focus();
  await userEvent.keyboard('{ArrowUp}');
  await expect.poll(() => isInView('Part 99999')).toBe(true);
  await userEvent.keyboard('t 777');
  await expect.poll(status).toBe('111 items');
  expect(isInView('Part 777')).toBe(true);
  read.mockClear();
  rerender(view());
  await userEvent.keyboard('{ArrowDown}');
  await frames();
  expect(read.mock.calls.length).toBeLessThan(2000);
});

test.each([200, 100_000])('a new getLabel is heard on each of %i items', async (count) => {
  const items = parts.slice(0, count);
  const view = (names) => <ComboBox label="Part" items={items} getLabel={(part) => names[part] ?? part} />;
  const { rerender } = render(view({ 'Part 2': 'Hook' }));
  await userEvent.type(input(), 'hook');
  await expect.poll(listed).toEqual(['Hook']);
  rerender(view({ 'Part 1': 'Hook eye', 'Part 2': 'Hook' }));
  await expect.poll(listed).toEqual(['Hook', 'Hook eye']);
});

test('Enter ahead of the search chooses the match of the whole text', async () => {
  render(<ComboBox label="Part" items={parts} />);
  await userEvent.click(input());
  flushSync(() => document.execCommand('insertText', false, 'part 99998'));
  input().dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
  await expect.poll(() => input().value).toBe('Part 99998');
});

test('a newer text aborts the request, and its late reply is ignored', async () => {
  const { requestFor, unmount } = renderLoaded();
  await userEvent.type(input(), 'b');
  const old = await requestFor('b');
  expect(status()).toBe('Loading…');
  await userEvent.keyboard('e');
  (await requestFor('be')).resolve(['Bergen']);
  old.resolve(['Bilbao']);
  await expect.poll(listed).toEqual(['Bergen']);
  expect(old.signal.aborted).toBe(true);
  await userEvent.keyboard('r');
  const last = await requestFor('ber');
  unmount();
  expect(last.signal.aborted).toBe(true);
});

test('Enter does not choose from the reply to an earlier text', async () => {
  const { requestFor } = renderLoaded();
  await userEvent.click(input());
  (await requestFor('')).resolve(['Aarhus']);
  await expect.poll(listed).toEqual(['Aarhus']);
  await userEvent.keyboard('b{Enter}');
  expect(input()).toHaveValue('b');
});

test('a failed load can be tried again, by click and by Enter', async () => {
  const { requests, requestFor } = renderLoaded();
  await userEvent.click(input());
  for (const retry of [() => userEvent.click(screen.getByText('Try again')), () => userEvent.keyboard('{Enter}')]) {
    (await requestFor('')).reject(new Error('Offline'));
    await expect.poll(status).toBe('The items could not be loaded.');
    await retry();
    await expect.poll(status).toBe('Loading…');
  }
  (await requestFor('')).resolve([]);
  await expect.poll(status).toBe('No items');
  expect(requests).toHaveLength(3);
});

test('a chosen item keeps its label when later results leave it out', async () => {
  const view = (items) => <ComboBox label="Port" items={items} getKey={(p) => p.id} getLabel={(p) => p.name} />;
  const { rerender } = render(view([{ id: 7, name: 'Bergen' }]));
  await userEvent.type(input(), 'b{Enter}');
  rerender(view([]));
  expect(input()).toHaveValue('Bergen');
});

test('the app’s own loading and failure show, and it hears the search', async () => {
  const onRetry = vi.fn();
  const onSearchChange = vi.fn();
  const { rerender } = render(<ComboBox label="Port" loading onSearchChange={onSearchChange} />);
  await userEvent.type(input(), 'be');
  expect(status()).toBe('Loading…');
  rerender(<ComboBox label="Port" failed onRetry={onRetry} onSearchChange={onSearchChange} />);
  await userEvent.keyboard('{Enter}{Escape}');
  expect(onRetry).toHaveBeenCalledOnce();
  expect(onSearchChange.mock.calls).toEqual([['b'], ['be'], ['']]);
});

test('onLoadError hears why a load failed, and nothing of one that was aborted', async () => {
  const onLoadError = vi.fn();
  const { requestFor } = renderLoaded({ onLoadError });
  await userEvent.click(input());
  const aborted = await requestFor('');
  await userEvent.keyboard('b');
  const current = await requestFor('b');
  const error = new Error('Offline');
  aborted.reject(aborted.signal.reason);
  current.reject(error);
  await expect.poll(status).toBe('The items could not be loaded.');
  expect(onLoadError.mock.calls).toEqual([[error]]);
});

import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { List, RolltopProvider } from 'rolltop';
import { signal } from 'rolltop/core';
import { frames, render, screen, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';
import { counted, expectWhollyShown, rowAt, scrolledBy } from '#test/rows.js';

const ports = ['Aarhus', 'Ålesund', 'Bergen', 'Bilbao', 'La Rochelle', 'La Spezia', 'Porto'];
const Ports = (props) => <List aria-label="Ports" items={ports} {...props} style={{ height: 302, ...props.style }} />;
const option = (name) => screen.getByRole('option', { name });
const selected = () => screen.queryAllByRole('option', { selected: true }).map((element) => element.textContent);
const box = () => screen.getByRole('listbox');

conformance('List', (props) => <Ports {...props} />, [
  {
    name: 'selection',
    values: [['Bergen'], ['Porto']],
    change: () => userEvent.click(option('Porto')),
    read: selected,
  },
]);

test('Tab lands on the selected item, and arrows, Home and End move the selection', async () => {
  render(<Ports defaultSelection={['Bergen']} />);
  await userEvent.tab();
  expect(option('Bergen')).toHaveFocus();
  for (const [key, name] of [
    ['ArrowDown', 'Bilbao'],
    ['End', 'Porto'],
    ['ArrowDown', 'Porto'],
    ['Home', 'Aarhus'],
  ]) {
    await userEvent.keyboard(`{${key}}`);
    expect(option(name)).toHaveFocus();
    expect(selected()).toEqual([name]);
  }
});

test('Shift extends, Ctrl moves focus alone, Space toggles, Ctrl+A takes all and Escape clears', async () => {
  render(<Ports selectionMode="multiple" isDisabled={(port) => port === 'Bergen'} />);
  await userEvent.tab();
  await userEvent.keyboard('{Shift>}{ArrowDown>4/}{ArrowUp}{/Shift}');
  expect(selected()).toEqual(['Aarhus', 'Ålesund', 'Bilbao']);
  await userEvent.keyboard('{Control>}{End}{/Control} ');
  expect(selected()).toEqual(['Aarhus', 'Ålesund', 'Bilbao', 'Porto']);
  await userEvent.keyboard('{Control>}a{/Control}');
  expect(selected()).toEqual(ports.filter((port) => port !== 'Bergen'));
  await userEvent.keyboard('{Escape}');
  expect(selected()).toEqual([]);
});

test('typing finds an item, spaces and accents included', async () => {
  render(<Ports />);
  await userEvent.tab();
  await userEvent.keyboard('a');
  expect(option('Ålesund')).toHaveFocus();
  await userEvent.keyboard('{Home}la s');
  expect(selected()).toEqual(['La Spezia']);
});

test('typing finds an item far down a long list', async () => {
  render(<Ports items={counted(300_000)} getLabel={(row) => (row === 290_000 ? 'Zadar' : 'Porto')} />);
  await userEvent.tab();
  await userEvent.keyboard('z');
  await expect.poll(selected).toEqual(['Zadar']);
  expectWhollyShown(option('Zadar'), box());
});

test('Enter or a double click acts on an item, unless it is disabled', async () => {
  const onAction = vi.fn();
  render(<Ports onAction={onAction} isDisabled={(port) => port === 'Bilbao'} />);
  await userEvent.dblClick(option('Bergen'));
  await userEvent.keyboard('{ArrowDown}{Enter}{ArrowDown}{Enter}');
  expect(onAction.mock.calls).toEqual([
    ['Bergen', { reason: 'pointer', key: 'Bergen' }],
    ['La Rochelle', { reason: 'keyboard', key: 'La Rochelle' }],
  ]);
});

test('End shows the last of ten million items whole, with its true count and position', async () => {
  render(<Ports items={counted(10_000_000)} rowHeight={35} />);
  await userEvent.tab();
  await userEvent.keyboard('{End}');
  expect(option('9999999')).toHaveFocus();
  expect(option('9999999')).toHaveAttribute('aria-posinset', '10000000');
  expect(option('9999999')).toHaveAttribute('aria-setsize', '10000000');
  expectWhollyShown(option('9999999'), box());
  await userEvent.keyboard('{PageUp}');
  expect(option('9999991')).toHaveFocus();
  expectWhollyShown(option('9999991'), box());
});

test('state in a custom item does not pass to another item, unless it is told to reuse', async () => {
  const Born = ({ item }) => <i>{`${useState(item)[0]}=${item}`}</i>;
  for (const reuse of [false, true]) {
    const { unmount } = render(
      <Ports items={counted(1000)} reuse={reuse} renderItem={({ item }) => <Born item={item} />} />,
    );
    box().scrollTop = 15_000;
    await frames();
    expect(rowAt(500).textContent === '500=500').toBe(!reuse);
    unmount();
  }
});

test('a custom item follows a signal and its own selection', async () => {
  const berths = signal(3);
  render(<Ports renderItem={({ item, selected }) => `${item} ${berths.value}${selected ? '!' : ''}`} />);
  berths.value = 4;
  await userEvent.click(await screen.findByText('Porto 4'));
  expect(selected()).toEqual(['Porto 4!']);
});

test('says that it is empty, in the language of its provider or in its own words', () => {
  const { rerender } = render(
    <RolltopProvider locale="es-MX">
      <Ports items={[]} />
    </RolltopProvider>,
  );
  expect(box()).toHaveAccessibleDescription('No hay elementos');
  rerender(<Ports items={[]} empty={<b>No ports</b>} />);
  expect(box()).toHaveAccessibleDescription('No ports');
});

test('takes its row height from the density, a token or a plain rule, and keeps its place when that changes', async () => {
  const at = (density, style) => (
    <RolltopProvider density={density}>
      <Ports items={counted(1000)} style={style} />
    </RolltopProvider>
  );
  const { rerender } = render(at('compact'));
  expect(box().scrollHeight).toBe(24_000);
  box().scrollTop = 2400;
  await frames();
  rerender(at('touch'));
  await expect.poll(() => scrolledBy(box(), 40)).toBe(4000);
  rerender(at('touch', { '--rolltop-row-height': '52px' }));
  await expect.poll(() => box().scrollHeight).toBe(52_000);
  rerender(
    <>
      {at('touch')}
      <style>{'.rolltop-list-item { height: 21px }'}</style>
    </>,
  );
  await expect.poll(() => box().scrollHeight).toBe(21_000);
});

test('scrollToKey and scrollToIndex tell a key from an index, where keys are numbers', async () => {
  const apiRef = { current: null };
  const descending = Array.from({ length: 1000 }, (_, index) => 999 - index);
  render(<List aria-label="Numbers" items={descending} apiRef={apiRef} style={{ height: 302 }} />);
  apiRef.current.scrollToKey(250, { align: 'start' });
  await expect.poll(() => box().scrollTop).toBe(749 * 30);
  expect(await screen.findByRole('option', { name: '250' })).toHaveAttribute('aria-posinset', '750');
  apiRef.current.scrollToIndex(250, { align: 'start' });
  await expect.poll(() => box().scrollTop).toBe(250 * 30);
  expect(await screen.findByRole('option', { name: '749' })).toHaveAttribute('aria-posinset', '251');
});

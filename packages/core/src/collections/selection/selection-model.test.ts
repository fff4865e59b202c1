import { effect, signal } from '@preact/signals-core';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { createSelectionModel } from './selection-model.js';

const range = (length, from = 0) => Array.from({ length }, (_, at) => from + at);
const multiple = (options) => createSelectionModel({ selectionMode: 'multiple', ...options });

test('0 and the empty string are keys, and 1 is not "1"', () => {
  const model = multiple({ items: [0, '', 1, '1'] });
  model.select(0);
  model.extendTo(1);
  expect([...model.selection]).toEqual([0, '', 1]);
  expect(model.selection.has('1')).toBe(false);
  expect(model.anchor).toBe(0);
});

test('single holds one key, and none holds none', () => {
  const single = createSelectionModel({ items: range(5) });
  single.toggle(1);
  single.toggle(2);
  single.extendTo(4);
  single.selectAll();
  expect([...single.selection]).toEqual([4]);
  const none = createSelectionModel({ items: range(5), selectionMode: 'none' });
  none.select(1);
  expect(none.selection.size).toBe(0);
});

test('a read-only selection changes through set alone', () => {
  const model = multiple({ items: range(5), defaultSelection: [1], selectionReadOnly: true });
  for (const command of ['select', 'toggle', 'extendTo', 'selectAll', 'deselectAll', 'clear']) model[command](3);
  expect([...model.selection]).toEqual([1]);
  model.set([2, 3]);
  expect(JSON.stringify(model.selection)).toBe('[2,3]');
});

test('selecting a million rows and unticking one reads only the keys up to that one', () => {
  const getKey = vi.fn((row) => row);
  const model = multiple({ items: { length: 1_000_000, at: (index) => index }, getKey });
  model.selectAll();
  model.toggle(7);
  expect(model.selection.size).toBe(999_999);
  expect([model.selection.has(7), model.selection.has(8)]).toEqual([false, true]);
  expect(getKey.mock.calls.length).toBeLessThan(100);
});

test('an item that arrives after select all is not selected', () => {
  const items = signal(range(1000));
  const model = multiple({ items: () => items.value });
  model.selectAll();
  items.value = [-1, ...items.value];
  expect([model.selection.has(-1), model.selection.has(999), model.selection.size]).toEqual([false, true, 1000]);
});

test('observers hear of real changes only', () => {
  const model = multiple({ items: range(500) });
  const sizes = [];
  effect(() => void sizes.push(model.selection.size));
  model.select(1);
  model.select(1);
  model.selectAll();
  model.selectAll();
  model.set(range(500));
  expect(sizes).toEqual([0, 1, 500]);
});

test('a mistaken option names the mend', () => {
  expect(() => createSelectionModel({ selectionMode: 'many' })).toThrow('Use "none", "single" or "multiple"');
  expect(() => createSelectionModel({ defaultSelection: 'Oslo' })).toThrow('Write one key as [key]');
  expect(() => multiple({ items: [{}] }).select(1)).toThrow('need getKey');
});

test('agrees with a plain set through any commands and any change of items', () => {
  const lists = [range(900), range(900).reverse(), range(700, 400), range(1200).filter((key) => key % 2), []];
  const names = ['select', 'toggle', 'toggle', 'extendTo', 'extendTo', 'selectAll', 'deselectAll', 'clear', 'show'];
  const steps = fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(1199)), { maxLength: 30, size: 'max' });
  const isDisabled = (key) => key % 11 === 0;
  fc.assert(
    fc.property(steps, (commands) => {
      const items = signal(lists[0]);
      const model = multiple({ items: () => items.value, isDisabled });
      let keys = new Set();
      let anchor = undefined;
      let last = undefined;
      for (const [name, key] of commands) {
        const list = items.value;
        const enabled = list.filter((item) => !isDisabled(item));
        const before = model.selection;
        const beforeKeys = new Set(keys);
        if (name === 'show') items.value = lists[key % lists.length];
        else model[name](key);

        if (name === 'extendTo' && list.includes(key)) {
          if (!list.includes(anchor)) [anchor, last] = [key, undefined];
          const [first, end] = [list.indexOf(anchor), list.indexOf(key)].sort((a, b) => a - b);
          last ??= keys;
          keys = new Set([...last, ...list.slice(first, end + 1).filter((item) => !isDisabled(item))]);
        } else if (name === 'selectAll') [keys, last] = [new Set([...keys, ...enabled]), undefined];
        else if (name === 'deselectAll') {
          [keys, last] = [new Set([...keys].filter((held) => !enabled.includes(held))), undefined];
        } else if (name === 'clear') [keys, anchor, last] = [new Set(), undefined, undefined];
        else if (name !== 'show' && !(list.includes(key) && isDisabled(key))) {
          keys = new Set(name === 'toggle' ? keys : []);
          if (!keys.delete(key)) keys.add(key);
          [anchor, last] = [key, undefined];
        }

        const listed = (selection) => [...selection].sort().join();
        expect(listed(model.selection)).toBe(listed(keys));
        expect(listed(before)).toBe(listed(beforeKeys));
        expect(model.selection.size).toBe(keys.size);
        expect(range(1200).every((held) => model.selection.has(held) === keys.has(held))).toBe(true);
      }
    }),
    { numRuns: 60 },
  );
});

test('set reads an array anew each time', () => {
  const model = createSelectionModel({ mode: 'multiple' });
  const keys = ['a'];
  model.set(keys);
  keys.push('b');
  model.set(keys);
  expect([...model.selection]).toEqual(['a', 'b']);
});

import { expect, test, vi } from 'vitest';
import { useSelection } from 'rolltop/hooks';
import { renderHook } from '#test/browser.js';

const days = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'];

test('commands in one handler build on each other, and stay the same functions', async () => {
  const onSelectionChange = vi.fn();
  const { result } = renderHook(() => useSelection({ items: [...days], selectionMode: 'multiple', onSelectionChange }));
  const { select, toggle, extendTo } = result.current;
  select('Mon');
  toggle('Wed');
  extendTo('Fri');
  await expect.poll(() => [...result.current.selection]).toEqual(['Mon', 'Wed', 'Thu', 'Fri']);
  expect(result.current).toMatchObject({ anchor: 'Wed', select, toggle, extendTo });
  expect(onSelectionChange.mock.calls.map(([, { reason }]) => reason)).toEqual(['select', 'toggle', 'range']);
});

test('an inline array or a one-time iterator gives the same selection on every render', () => {
  const inline = renderHook(() => useSelection({ selection: ['Mon'] }));
  const { selection } = inline.result.current;
  inline.rerender();
  expect(inline.result.current.selection).toBe(selection);

  const once = days.values();
  const { result, rerender } = renderHook(() => useSelection({ selection: once }));
  rerender();
  expect(result.current.selection.size).toBe(5);
});

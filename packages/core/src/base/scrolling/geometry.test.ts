import fc from 'fast-check';
import { expect, test } from 'vitest';
import { axisLayoutOf, visibleRangeOf } from './axis-layout.js';
import { resolveWidths } from './column-widths.js';
import { followScrollbar, offsetOf, positionAt, scrollbarCorrection, START_POSITION } from './position.js';
import { AxisSizes } from './sizes.js';
import { assignSlots } from './slots.js';
import { alignedOffset, maxOffset, maxPhysical, toPhysical } from './track.js';

const heights = fc.array(fc.oneof(fc.constant(30), fc.integer({ min: 1, max: 400 })), { minLength: 1, maxLength: 80 });
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const huge = { sizes: new AxisSizes(35), count: 10_000_000, viewport: 600 };

test('sizes agree with adding them up', () => {
  fc.assert(
    fc.property(heights, (list) => {
      const sizes = new AxisSizes(30, list.toReversed());
      list.forEach((size, index) => sizes.set(index, size));
      list.forEach((size, index) => {
        const start = sum(list.slice(0, index));
        expect([sizes.startOf(index), sizes.indexAt(start), sizes.indexAt(start + size - 0.5)]).toEqual([
          start,
          index,
          index,
        ]);
      });
    }),
  );
});

test('a frame names the rows that a naive search finds in view, and mounts them all', () => {
  fc.assert(
    fc.property(
      heights,
      fc.nat(9000),
      fc.integer({ min: 1, max: 900 }),
      fc.boolean(),
      (list, wanted, viewport, visibleOnly) => {
        const track = { sizes: new AxisSizes(30, list), count: list.length, viewport };
        const offset = Math.min(wanted, maxOffset(track));
        const position = positionAt(track, offset, offset);
        const frame = axisLayoutOf(track, position, { margin: 50, stride: 100 }, visibleOnly);
        const rows = list.map((size, index) => ({ index, top: sum(list.slice(0, index)) - offset, size }));
        const seen = rows.filter(({ top, size }) => top + size > 0 && top < viewport);
        const whole = rows.filter(({ top, size }) => top >= 0 && top + size <= viewport);
        expect(visibleRangeOf(track, position)).toEqual({
          first: seen[0].index,
          last: seen.at(-1).index,
          firstWhole: whole[0]?.index ?? null,
          lastWhole: whole.at(-1)?.index ?? null,
        });
        const margin = visibleOnly ? 0 : 49;
        const near = rows.filter(({ top, size }) => top + size > -margin && top < viewport + margin);
        expect(frame.from <= near[0].index && frame.to > near.at(-1).index && frame.to <= list.length).toBe(true);
      },
    ),
  );
});

test('a wheel moves one to one from anywhere in ten million rows, up to either end', () => {
  const near = fc.oneof(
    fc.nat(200_000),
    fc.nat(200_000).map((gap) => maxOffset(huge) - gap),
    fc.nat(maxOffset(huge)),
  );
  fc.assert(
    fc.property(near, fc.integer({ min: -6000, max: 6000 }), (start, delta) => {
      let position = positionAt(huge, start, toPhysical(huge, start));
      for (let step = 1; step <= 100; step++) {
        const physical = Math.max(0, Math.min(position.physical + delta, maxPhysical(huge)));
        position = followScrollbar(huge, position, physical, true);
        position = { ...position, physical: scrollbarCorrection(huge, position, step % 30 === 0) ?? physical };
        expect(offsetOf(huge, position)).toBe(Math.max(0, Math.min(start + delta * step, maxOffset(huge))));
      }
    }),
  );
});

test('a dragged thumb maps in proportion', () => {
  for (const share of [0.1, 0.5, 0.9, 1]) {
    const position = followScrollbar(huge, START_POSITION, maxPhysical(huge) * share, false);
    expect(offsetOf(huge, position) / maxOffset(huge)).toBeCloseTo(share, 2);
  }
});

test('aligns a row at the start, centre, end or nearest edge', () => {
  const at = (align, from = 0) => alignedOffset(huge, from, 100, align);
  expect([at('start'), at('center'), at('end')]).toEqual([3500, 3217.5, 2935]);
  expect([at('nearest'), at('nearest', 3200), at('nearest', 9000)]).toEqual([2935, 3200, 3500]);
});

test('an id keeps its slot, no slot is given twice, and new ones are made only when none is free', () => {
  const ids = fc.array(fc.nat(30), { maxLength: 20 });
  fc.assert(
    fc.property(fc.uniqueArray(fc.nat(30)), ids, (before, after) => {
      const slots = assignSlots(
        before.map((id, slot) => [id, slot]),
        after,
      );
      expect(new Set(slots).size).toBe(after.length);
      expect(slots.every((slot) => slot < Math.max(before.length, after.length))).toBe(true);
      for (const id of after) if (before.includes(id)) expect(slots[after.indexOf(id)]).toBe(before.indexOf(id));
    }),
  );
});

test('flexible columns fill the room within their limits', () => {
  expect(resolveWidths([{ width: 100 }, {}, { flex: 2 }], 1000)).toEqual([100, 300, 600]);
  const size = fc.integer({ min: 20, max: 300 });
  const column = fc.oneof(
    fc.record({ width: size }),
    fc
      .tuple(size, size, fc.integer({ min: 1, max: 4 }))
      .map(([minWidth, more, flex]) => ({ minWidth, maxWidth: minWidth + more, flex })),
  );
  fc.assert(
    fc.property(fc.array(column), fc.nat(3000), (columns, available) => {
      const widths = resolveWidths(columns, available);
      const [least, most] = ['minWidth', 'maxWidth'].map((limit) => columns.map((each) => each.width ?? each[limit]));
      expect(widths.every((width, index) => width >= least[index] && width <= most[index])).toBe(true);
      expect(sum(widths)).toBe(Math.max(sum(least), Math.min(available, sum(most))));
    }),
  );
  expect(() => resolveWidths([{ width: '50%' }], 100)).toThrow('columns[0].width is 50%');
});

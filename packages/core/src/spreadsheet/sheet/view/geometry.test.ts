import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSheet } from 'rolltop/core';
import { AxisSizes } from '../../../base/scrolling/sizes.js';
import { contains, overlaps, sameRange, subtract, union } from '../ranges.js';
import { stateOf } from '../sheet-model.js';
import { lineAt, offsetShowing } from './panes.js';
import { cycleActiveCell, extendTo, farCorner, selectCell } from './selection.js';

const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Each line's place on screen, as sticky positioning has it. */
function screenStarts(heights, frozen, offset) {
  return heights.map((_, line) => {
    const start = sum(heights.slice(0, line)) - offset;
    return frozen.includes(line)
      ? Math.max(start, sum(frozen.filter((each) => each < line).map((each) => heights[each])))
      : start;
  });
}

test('a line that is scrolled to shows whole, clear of the frozen ones, and is found where it shows', () => {
  const heights = fc.array(fc.integer({ min: 10, max: 40 }), { minLength: 40, maxLength: 40 });
  const property = fc.property(
    heights,
    fc.uniqueArray(fc.nat(39), { maxLength: 3 }),
    fc.nat(200),
    fc.nat(39),
    (sizes, lines, from, line) => {
      const panes = {
        sizes: new AxisSizes(20, sizes),
        count: 40,
        viewport: 200,
        frozen: lines.toSorted((a, b) => a - b),
      };
      const offset = offsetShowing(panes, from, line, 'nearest');
      const start = screenStarts(sizes, panes.frozen, offset)[line];
      expect(start).toBeGreaterThanOrEqual(0);
      expect(start + sizes[line]).toBeLessThanOrEqual(200);
      expect([lineAt(panes, offset, start), lineAt(panes, offset, start + sizes[line] - 1)]).toEqual([line, line]);
    },
  );
  fc.assert(property);
});

test('Shift with arrows never cuts a merge, and Tab then visits each cell of the range once', () => {
  const box = fc.record({
    row: fc.nat(5),
    column: fc.nat(5),
    rowCount: fc.integer({ min: 1, max: 3 }),
    columnCount: fc.integer({ min: 1, max: 3 }),
  });
  const heading = fc.tuple(fc.constantFrom('row', 'column'), fc.constantFrom(1, -1));
  const property = fc.property(
    fc.array(box, { maxLength: 4 }),
    box,
    fc.array(heading, { maxLength: 8 }),
    (merges, from, moves) => {
      const sheet = createSheet({ rowCount: 30, columnCount: 30 });
      for (const merge of merges) sheet.merge(merge);
      const { view } = stateOf(sheet);
      let selection = selectCell(view, from);
      for (const [axis, step] of moves) {
        selection = extendTo(view, selection, [axis, step], farCorner(view, selection, [axis, step])[axis] + step);
      }
      const [range] = selection.ranges;
      const inside = sheet.merges.filter((merge) => overlaps(merge, range));
      expect(contains(range, from.row, from.column) && sameRange(inside.reduce(union, range), range)).toBe(true);

      const count =
        range.rowCount * range.columnCount - sum(inside.map((merge) => merge.rowCount * merge.columnCount - 1));
      selection = { ...selection, active: { row: range.row, column: range.column } };
      const visited = Array.from({ length: count }, () =>
        JSON.stringify(view.boxAt((selection = cycleActiveCell(view, selection, ['column', 1])).active)),
      );
      expect(new Set(visited).size).toBe(count);
    },
  );
  fc.assert(property);
});

test('subtracting a range leaves each of the other cells once', () => {
  const start = fc.nat(4);
  const count = fc.integer({ min: 1, max: 4 });
  const range = fc.record({ row: start, column: start, rowCount: count, columnCount: count });
  fc.assert(
    fc.property(range, range, (whole, hole) => {
      const cells = Array.from({ length: 64 }, (_, at) => [at >> 3, at % 8]);
      const pieces = subtract(whole, hole);
      expect(cells.map((cell) => pieces.filter((piece) => contains(piece, ...cell)).length)).toEqual(
        cells.map((cell) => Number(contains(whole, ...cell) && !contains(hole, ...cell))),
      );
    }),
  );
});

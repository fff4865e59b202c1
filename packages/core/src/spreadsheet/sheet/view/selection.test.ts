import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSheet } from '../create-sheet.js';
import { contains } from '../ranges.js';
import { stateOf } from '../sheet-model.js';
import { deselect, fitSelection } from './selection.js';

const SIZE = 10;
const cells = Array.from({ length: SIZE * SIZE }, (_, at) => ({ row: Math.floor(at / SIZE), column: at % SIZE }));
const cellsIn = (ranges) => cells.filter(({ row, column }) => ranges.some((range) => contains(range, row, column)));

function rangeUpTo(most) {
  const start = fc.nat(SIZE - most - 1);
  const count = fc.integer({ min: 1, max: most });
  return fc.record({ row: start, column: start, rowCount: count, columnCount: count });
}

test('taking a cell out of a selection with merges leaves all the others, and no more', () => {
  fc.assert(
    fc.property(fc.array(rangeUpTo(3), { maxLength: 6 }), rangeUpTo(7), fc.nat(), (merges, range, pick) => {
      const sheet = createSheet({ rowCount: SIZE, columnCount: SIZE });
      for (const merge of merges) sheet.merge(merge);
      const { view } = stateOf(sheet);
      const selection = fitSelection(view, { active: range, ranges: [range] });
      const before = cellsIn(selection.ranges);
      const hole = view.boxAt(before[pick % before.length]);
      const after = deselect(view, selection, hole);
      const ranges = after ? fitSelection(view, after).ranges : [];
      const expected = before.filter(({ row, column }) => !contains(hole, row, column));
      expect(cellsIn(ranges)).toEqual(expected);
      expect(ranges.flatMap((each) => cellsIn([each]))).toHaveLength(expected.length);
    }),
  );
});

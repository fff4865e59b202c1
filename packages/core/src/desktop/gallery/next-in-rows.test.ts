import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nextInRows } from './next-in-rows.js';

const layouts = fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 1 });

test('arrows agree with a search through every cell', () => {
  fc.assert(
    fc.property(layouts, fc.nat(), (rows, pick) => {
      const cells = rows.flatMap((length, row) => Array.from({ length }, (_, column) => ({ row, column })));
      const index = pick % cells.length;
      const { row, column } = cells[index];
      const find = (matches) => (cells.some(matches) ? cells.findLastIndex(matches) : undefined);
      const next = (key, wraps = false) => nextInRows(rows, index, key, wraps);
      expect(next('ArrowDown')).toBe(find((cell) => cell.row === row + 1 && cell.column <= column));
      expect(next('ArrowUp')).toBe(find((cell) => cell.row === row - 1 && cell.column <= column));
      expect(next('ArrowRight')).toBe(find((cell) => cell.row === row && cell.column === column + 1));
      expect(next('ArrowLeft')).toBe(find((cell) => cell.row === row && cell.column === column - 1));
      expect(next('ArrowRight', true)).toBe(find((_, other) => other === index + 1));
      expect([next('Home'), next('End')]).toEqual([0, cells.length - 1]);
    }),
  );
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gapsAmong } from './gaps.js';
import { moveRow } from './move-row.js';

const options = {
  getKey: ({ key }) => key,
  getChildren: ({ children }) => children,
  withChildren: (item, children) => ({ ...item, children }),
};

/** Trees as their rows: each is at most one level deeper than the one before. */
const outlines = fc.array(fc.nat(3), { minLength: 1, maxLength: 14 }).map((steps) => {
  let level = 0;
  return steps.map((step, index) => ({ index, key: index, level: (level = Math.max(level + 1 - step, 1)) }));
});

function toTree(rows) {
  const open = [{ children: [] }];
  for (const { key, level } of rows) open[level - 1].children.push((open[level] = { key, children: [] }));
  return open[0].children;
}

function branchEnd(rows, at) {
  const end = rows.findIndex(({ level }, index) => index > at && level <= rows[at].level);
  return end < 0 ? rows.length : end;
}

test('a move agrees with cutting and pasting the rows of an outline, and loses nothing', () => {
  const positions = fc.constantFrom('before', 'after', 'into');
  fc.assert(
    fc.property(outlines, fc.nat(), fc.nat(), positions, (rows, a, b, position) => {
      const key = a % rows.length;
      const target = rows[b % rows.length];
      const rest = [...rows];
      const branch = rest.splice(key, branchEnd(rows, key) - key);
      const at = rest.indexOf(target);
      const shift = target.level + (position === 'into' ? 1 : 0) - branch[0].level;
      const shifted = branch.map((row) => ({ ...row, level: row.level + shift }));
      if (at >= 0) rest.splice(position === 'before' ? at : branchEnd(rest, at), 0, ...shifted);
      const tree = toTree(rows);
      expect(moveRow(tree, { key, target, position }, options)).toEqual(toTree(at >= 0 ? rest : rows));
      expect(tree).toEqual(toTree(rows));
    }),
    { numRuns: 300 },
  );
});

test('gaps run in order, and offer each place among siblings once', () => {
  fc.assert(
    fc.property(outlines, (rows) => {
      const gaps = gapsAmong(rows);
      gaps.slice(1).forEach((gap, index) => expect(gap.order).toBeGreaterThan(gaps[index].order));
      const lastSiblings = rows.filter((row) => rows[branchEnd(rows, row.index)]?.level !== row.level);
      const targets = (position) => new Set(gaps.filter((gap) => gap.position === position).map((gap) => gap.target));
      expect([targets('before'), targets('after')]).toEqual([new Set(rows), new Set(lastSiblings)]);
    }),
  );
});

test('strings move with no options, and a tree needs both of its own', () => {
  const move = { key: 'a', target: { key: 'c' }, position: 'after' };
  expect(moveRow(['a', 'b', 'c'], move)).toEqual(['b', 'c', 'a']);
  expect(() => moveRow(['a', 'c'], { ...move, position: 'into' })).toThrow(/withChildren/);
});

test('several rows arrive together and in order, in a list as in a tree', () => {
  const keys = [...'abcdef'];
  const positions = fc.constantFrom('before', 'after');
  fc.assert(
    fc.property(fc.shuffledSubarray(keys, { minLength: 2 }), positions, ([target, ...moved], position) => {
      const drop = { key: moved[0], rows: moved.map((key) => ({ key })), target: { key: target }, position };
      const around = position === 'before' ? [...moved, target] : [target, ...moved];
      const expected = keys.flatMap((key) => (key === target ? around : moved.includes(key) ? [] : key));
      const tree = keys.map((key) => ({ key }));
      expect([moveRow(keys, drop), moveRow(tree, drop, options).map(options.getKey)]).toEqual([expected, expected]);
    }),
  );
});

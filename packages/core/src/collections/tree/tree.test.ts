import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runToEnd } from '../../base/scheduling/work.js';
import { addBranch, moveBranch, removeBranch } from './branches.js';
import { resolveChecks, toggleCheck } from './check-states.js';
import { flatten } from './flatten.js';
import { linkByParent } from './hierarchy.js';
import { findPath, matchTree } from './walk.js';

const getKey = ({ id }) => id;
const flatShape = {
  getKey,
  getParentKey: ({ parent }) => parent,
  withParentKey: (row, parent) => ({ ...row, parent }),
};
const nestedShape = {
  getKey,
  getChildren: ({ children }) => children,
  withChildren: (node, children) => ({ ...node, children }),
};

/** Flat rows, in which each row's parent comes before it. */
const forests = fc
  .array(fc.nat(), { minLength: 1, maxLength: 25 })
  .map((picks) => picks.map((pick, id) => ({ id, parent: pick % (id + 1) === id ? null : pick % (id + 1) })));
const below = (rows, parent) => rows.filter((row) => row.parent === parent);
const nest = (rows, parent = null) => below(rows, parent).map(({ id }) => ({ id, children: nest(rows, id) }));
const branch = (rows, id) => [id, ...below(rows, id).flatMap((row) => branch(rows, row.id))];
const resolve = (tree, keys) => runToEnd(resolveChecks(tree, keys));
const link = (rows) => linkByParent(rows, getKey, flatShape.getParentKey);

test('the rows that show are those of a recursive walk', () => {
  fc.assert(
    fc.property(forests, fc.func(fc.boolean()), (rows, isOpen) => {
      const naive = (parent, level) =>
        below(rows, parent).flatMap(({ id }, place, all) => [
          [id, level, place, all.length],
          ...(isOpen(id) ? naive(id, level + 1) : []),
        ]);
      const { items, parents, places, branches } = runToEnd(flatten(link(rows), { isOpen }));
      expect(
        items.map(({ id }, row) => [
          id,
          branches.get(parents[row]).level,
          places[row],
          branches.get(parents[row]).size,
        ]),
      ).toEqual(naive(null, 1));
    }),
  );
});

test('a filter keeps exactly the matches and their ancestors', () => {
  fc.assert(
    fc.property(forests, fc.func(fc.boolean()), (rows, passes) => {
      const { ancestors } = runToEnd(matchTree(link(rows), ({ id }) => passes(id)));
      expect(ancestors).toEqual(
        new Set(
          rows.map(getKey).filter((id) =>
            branch(rows, id)
              .slice(1)
              .some((each) => passes(each)),
          ),
        ),
      );
    }),
  );
});

test('after any presses, each state is that of the leaves below', () => {
  fc.assert(
    fc.property(forests, fc.array(fc.nat()), (rows, presses) => {
      const tree = link(rows);
      const ticked = new Set();
      const leaves = (id) => branch(rows, id).filter((each) => below(rows, each).length === 0);
      let states = resolve(tree, []);
      for (const id of presses.map((press) => press % rows.length)) {
        const tick = !leaves(id).every((leaf) => ticked.has(leaf));
        for (const leaf of leaves(id)) ticked[tick ? 'add' : 'delete'](leaf);
        states = toggleCheck(tree, states, findPath(tree, id));
      }
      const where = (test) =>
        new Set(rows.map(getKey).filter((id) => test(leaves(id).map((leaf) => ticked.has(leaf)))));
      const expected = [
        where((all) => !all.includes(false)),
        where((all) => all.includes(true) && all.includes(false)),
      ];
      for (const { checked, mixed } of [states, resolve(tree, ticked), resolve(tree, states.checked)]) {
        expect([checked, mixed]).toEqual(expected);
      }
    }),
  );
});

test('nested and flat trees change alike, and the input does not', () => {
  fc.assert(
    fc.property(forests, fc.nat(), fc.nat(), fc.constantFrom('before', 'after', 'into'), (rows, a, b, position) => {
      const key = a % rows.length;
      const place = { key: b % rows.length, position };
      const nested = nest(rows);
      const before = JSON.stringify([rows, nested]);
      const both = (change) => expect(change(nested, nestedShape)).toEqual(nest(change(rows, flatShape)));
      both((items, shape) => addBranch(items, { id: 99, children: [] }, place, shape));
      both((items, shape) => removeBranch(items, key, shape));
      expect(removeBranch(rows, key, flatShape)).toHaveLength(rows.length - branch(rows, key).length);
      const ownBranch = branch(rows, key).includes(place.key) && (place.key !== key || position === 'into');
      if (ownBranch) expect(() => moveBranch(nested, key, place, nestedShape)).toThrow('its own branch');
      else both((items, shape) => moveBranch(items, key, place, shape));
      expect(JSON.stringify([rows, nested])).toBe(before);
    }),
  );
});

test('a branch moves with its descendants', () => {
  const rows = [
    { id: 'a', parent: null },
    { id: 'b', parent: 'a' },
    { id: 'c', parent: 'b' },
  ];
  const moved = moveBranch(nest(rows), 'b', { key: 'a', position: 'before' }, nestedShape);
  expect(moved).toEqual([
    { id: 'b', children: [{ id: 'c', children: [] }] },
    { id: 'a', children: [] },
  ]);
  expect(() => removeBranch(rows, 'z', flatShape)).toThrow('no item with the key "z"');
});

test('a cycle among flat rows names a key in it', () => {
  const rows = [
    { id: 'tail', parent: 'a' },
    { id: 'a', parent: 'b' },
    { id: 'b', parent: 'a' },
  ];
  expect(() => link(rows)).toThrow('"a" is its own ancestor');
});

test('a chain 10,000 deep overflows nothing', () => {
  const rows = Array.from({ length: 10_000 }, (_, id) => ({ id, parent: id - 1 }));
  const nested = rows.reduceRight((children, { id }) => [{ id, children }], []);
  expect(runToEnd(flatten(link(rows), { isOpen: () => true })).items).toHaveLength(10_000);
  expect(resolve(link(rows), [0]).checked.size).toBe(10_000);
  expect(moveBranch(nested, 9999, { key: null, position: 'into' }, nestedShape).map(getKey)).toEqual([0, 9999]);
  expect(removeBranch(rows, 1, flatShape)).toHaveLength(1);
});

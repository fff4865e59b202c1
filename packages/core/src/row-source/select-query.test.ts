import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileCondition } from '../filtering/column-filter.js';
import { SelectedKeys } from '../selection/key-selection.js';
import { LoadedRows } from './loaded-rows.js';
import { queryCoverage, withQuery } from './select-query.js';

const items = Array.from({ length: 24 }, (_, id) => ({ id, bin: 'ABC'[id % 3], size: id % 4 }));
const bins = (values, exclude) => ({ column: 'bin', type: 'values', values, exclude });
const small = { column: 'size', type: 'number', min: null, max: 1 };
const queries = [[], [bins(['A'])], [bins(['B'])], [bins(['A'], true)], [small], [bins(['A']), small]].map(
  (filters) => ({
    filters,
    search: '',
  }),
);
const testOf =
  ({ filters }) =>
  (item) =>
    filters.every((filter) => compileCondition(filter, String)(item[filter.column]));

/** The keys that a server makes of a selection's JSON. */
function resolve(selection) {
  const holds = (item) => (part) =>
    testOf(part)(item) && !part.except.includes(item.id) && !part.without.some((query) => testOf(query)(item));
  return items
    .filter((item) => [...selection].includes(item.id) || selection.all?.some(holds(item)))
    .map(({ id }) => id);
}

function knownOf(query, loaded, named) {
  const matching = items.filter(testOf(query));
  const windows = new Map([[0, matching.slice(0, loaded)]]);
  const rows = new LoadedRows({ length: matching.length, windows, failed: new Set() }, query, ({ id }) => id);
  return { matching, rows, named, total: matching.length, test: query.filters[0] && testOf(query) };
}

test('any run of ticks and select-alls under any filters selects what it would among local rows', () => {
  const step = fc.record({
    query: fc.constantFrom(...queries),
    loaded: fc.constantFrom(3, 24),
    action: fc.constantFrom(true, false, 0, 1, 2),
  });
  const run = (steps) => {
    let selection = new SelectedKeys();
    const [expected, named] = [new Set(), new Map()];
    for (const { query, loaded, action } of steps) {
      const known = knownOf(query, loaded, named);
      const { rows, matching } = known;
      if (typeof action === 'boolean') {
        selection = withQuery(selection, known, action);
        for (const { id } of matching) expected[action ? 'add' : 'delete'](id);
      } else {
        const item = rows.at(action);
        selection = selection.withKey(item.id, !selection.hasRow(rows, action));
        named.set(item.id, item);
        if (!expected.delete(item.id)) expected.add(item.id);
      }
      expect(new Set(resolve(selection))).toEqual(expected);
      for (const index of rows.loaded()) expect(selection.hasRow(rows, index)).toBe(expected.has(rows.keyAt(index)));
      if (selection.approximate) expect(selection.size).toBeGreaterThanOrEqual(expected.size);
      else expect(selection.size).toBe(expected.size);
      const ticked = matching.filter(({ id }) => expected.has(id)).length;
      const truth = ticked === 0 ? 'none' : ticked === matching.length ? 'all' : 'some';
      expect(typeof action === 'boolean' ? [truth] : [truth, 'some']).toContain(queryCoverage(selection, known));
    }
  };
  fc.assert(fc.property(fc.array(step, { maxLength: 10 }), run));
});

test('the size is exact for queries that are apart or nested, and else an upper bound', () => {
  const after = (...steps) => {
    const apply = (selection, [at, selected]) => withQuery(selection, knownOf(queries[at], 3, new Map()), selected);
    const { size, approximate } = steps.reduce(apply, new SelectedKeys());
    return [size, approximate];
  };
  expect(after([1, true], [2, true])).toEqual([16, false]);
  expect(after([0, true], [4, false])).toEqual([12, false]);
  expect(after([1, true], [4, true])).toEqual([19, true]);
});

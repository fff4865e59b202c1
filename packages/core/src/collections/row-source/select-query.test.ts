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

function knownOf(query, loaded, listedItems) {
  const matching = items.filter(testOf(query));
  const windows = new Map([[0, matching.slice(0, loaded)]]);
  const rows = new LoadedRows({ length: matching.length, windows, failed: new Set() }, query, ({ id }) => id);
  return { matching, rows, listedItems, total: matching.length, test: (item) => browserTest(query, item) };
}

/** The browser can judge checklists, and nothing else. */
function browserTest({ filters }, item) {
  const lists = filters.filter(({ type }) => type === 'values');
  return testOf({ filters: lists })(item) && (lists.length === filters.length || undefined);
}

async function load({ start, filters }) {
  const rows = items.filter(testOf({ filters }));
  return { rows: rows.slice(start, start + 5), total: rows.length };
}

async function listed(selection) {
  for (const extent of selection.extents ?? []) {
    await extent.fetchKeys(load, ({ id }) => id, new AbortController().signal);
  }
  return selection.recounted?.() ?? selection;
}

test('under any filters, a row is ticked only if the server selects it, and in doubt only until it is asked', async () => {
  const step = fc.record({
    query: fc.constantFrom(...queries),
    loaded: fc.constantFrom(3, 24),
    action: fc.constantFrom(true, false, 0, 1, 2),
    asks: fc.boolean(),
  });
  const run = async (steps) => {
    let selection = new SelectedKeys();
    const listedItems = new Map();
    for (const { query, loaded, action, asks } of steps) {
      const known = knownOf(query, loaded, listedItems);
      const { rows, matching } = known;
      const expected = new Set(resolve(selection));
      if (typeof action === 'boolean') {
        const before = [...selection];
        selection = withQuery(selection, known, action);
        for (const { id } of matching) expected[action ? 'add' : 'delete'](id);
        // A row that was ticked by itself stays so until it is known to be among those that are unticked.
        const isShown = (id) => rows.indexOf(id) !== -1;
        for (const id of selection) if (before.includes(id) && !isShown(id)) expected.add(id);
      } else {
        const item = rows.at(action);
        const tick = !selection.hasRow(rows, action);
        selection = selection.withKey(item.id, tick);
        listedItems.set(item.id, item);
        expected[tick ? 'add' : 'delete'](item.id);
      }
      if (asks) selection = await listed(selection);
      expect(new Set(resolve(selection))).toEqual(expected);
      for (const index of rows.loaded()) {
        const ticked = selection.hasRow(rows, index);
        const inDoubt = selection.all && selection.stateOf(rows.keyAt(index)) === undefined;
        expect(ticked).toBe(inDoubt && !asks ? false : expected.has(rows.keyAt(index)));
      }
      if (selection.approximate) expect(selection.size).toBeGreaterThanOrEqual(expected.size);
      else expect(selection.size).toBe(expected.size);
      const ticked = matching.filter(({ id }) => expected.has(id)).length;
      const truth = ticked === 0 ? 'none' : ticked === matching.length ? 'all' : 'some';
      expect(action === true ? [truth] : [truth, 'some']).toContain(queryCoverage(selection, known));
    }
  };
  await fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 10 }), run), { numRuns: 1000 });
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

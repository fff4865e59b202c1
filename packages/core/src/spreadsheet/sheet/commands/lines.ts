import { forEachInLines } from '../cells/filled.js';
import { sheetLimits } from '../limits.js';
import { DONE, refuse, type SheetOutcome } from '../outcomes.js';
import { areaOf, type AxisName, countUpTo, indexesOf, joinSpans, type Span, spanOf, withSpan } from '../ranges.js';
import type { SheetState } from '../state.js';
import type { CellGrid } from '../storage/cell-grid.js';
import { RunList } from '../storage/run-list.js';
import type { VersionedMap } from '../storage/stores.js';
import { filterRowOf } from './body-rows.js';
import { setFilterRow } from './filtering.js';
import { findReadOnly, refuseReadOnly } from './guards.js';

/** Updates merges and groups after an insertion or a deletion. Unlike cells, they are stored by index and not by id. */
function moveSpans(state: SheetState, name: AxisName, move: (span: Span) => Span): void {
  const { history, merges } = state;
  for (const merge of [...merges.all]) {
    const before = spanOf(merge, name);
    const after = move(spanOf(merge, name));
    if (before[0] === after[0] && before[1] === after[1]) continue;
    const moved = Object.freeze(withSpan(merge, name, after));
    history.write(merges, merge, undefined);
    if (areaOf(moved) > 1) history.write(merges, moved, true);
  }
  const { groups } = state[name];
  const moved = groups.value.flatMap((group) => {
    const [start, count] = move([group.start, group.count]);
    return count > 0 ? [[`${start} ${count}`, { ...group, start, count }] as const] : [];
  });
  if (groups.value.length > 0) history.write(groups, null, [...new Map(moved).values()]);
}

export function refuseGrowth(state: SheetState, rows: number, columns: number): SheetOutcome {
  return refuse(state, 'sheet.noRoom', { rows: state.row.count + rows, columns: state.column.count + columns });
}

export function insertLines(state: SheetState, name: AxisName, index: number, count: number): SheetOutcome {
  const { [name]: axis, history, sorting } = state;
  axis.check(index, axis.count + 1);
  if (!Number.isInteger(count) || count < 0) {
    throw new RangeError(`Rolltop: ${count} ${name}s cannot be inserted. Give a whole number.`);
  }
  if (state.locked) return refuse(state, 'sheet.locked');
  if (count === 0) return DONE;
  if (axis.count + count > axis.limit) {
    return refuseGrowth(state, name === 'row' ? count : 0, name === 'row' ? 0 : count);
  }
  const next = index < axis.count ? axis.idAt(index) : -1;
  const amidFrozen = index > 0 && axis.frozen.has(axis.idAt(index - 1)) && axis.frozen.has(next);
  if (amidFrozen && axis.frozen.size + count > sheetLimits.frozen) {
    return refuse(state, 'sheet.frozenLimit', { limit: sheetLimits.frozen });
  }

  const added: Span = [axis.nextId, count];
  axis.nextId += count;
  state.change('insert', () => {
    const ids = axis.ids.value;
    history.write(axis.ids, null, new RunList([...ids.slice(0, index), added, ...ids.slice(index)]));
    moveSpans(state, name, ([start, length]) =>
      index <= start ? [start + count, length] : [start, index < start + length ? length + count : length],
    );
    if (amidFrozen) for (const id of indexesOf(added)) history.write(axis.frozen, id, true);
    // In a sorted sheet, the new rows are shown just above the row that they were inserted before.
    if (name === 'row' && sorting.value && next >= 0) {
      history.write(state.insertion, null, { ids: added, before: next, previous: state.insertion.value });
    }
  });
  return DONE;
}

/**
 * Deletes model rows or columns. `spans` must be ascending and must not overlap. A merge that loses its first row or
 * column keeps its value.
 */
export function deleteLines(state: SheetState, name: AxisName, spans: readonly Span[]): SheetOutcome {
  const { [name]: axis, history, contents } = state;
  if (state.locked) return refuse(state, 'sheet.locked');
  if (spans.length === 0) return DONE;
  const readOnlyCell = findReadOnly(state, name, spans);
  if (readOnlyCell) return refuseReadOnly(state, readOnlyCell);
  const kept = new RunList([[0, axis.count]]).without(spans);
  const starts = spans.map(([start]) => start);
  const deletedBefore = [0];
  for (const [, count] of spans) deletedBefore.push(deletedBefore.at(-1)! + count);
  function keptBefore(index: number): number {
    const at = countUpTo(starts, index) - 1;
    return at < 0 ? index : index - deletedBefore[at]! - Math.min(index - starts[at]!, spans[at]![1]);
  }
  const move = ([start, count]: Span): Span => [keptBefore(start), keptBefore(start + count) - keptBefore(start)];

  function empty<Value>(grid: CellGrid<Value>): void {
    forEachInLines(state, grid, name, spans, (_, row, column) =>
      history.write(grid, state.keyOf(row, column), undefined),
    );
  }
  function removeDeleted<Value>(map: VersionedMap<number, Value>): void {
    for (const id of [...map.keys()]) if (kept.indexOf(axis.indexOf(id)) < 0) history.write(map, id, undefined);
  }

  state.change('delete', () => {
    for (const merge of state.merges.all) {
      const [start, count] = move(spanOf(merge, name));
      if (count === 0 || kept.indexOf(merge[name]) >= 0) continue;
      const newAnchor = { ...merge, [name]: kept.at(start) };
      const from = state.keyOf(merge.row, merge.column);
      const to = state.keyOf(newAnchor.row, newAnchor.column);
      history.write(contents, to, contents.get(from));
      history.write(state.settings, to, state.settings.get(from));
    }
    // Deleting the filter row removes the filters, because without its buttons the user could not clear them.
    const filterRow = filterRowOf(state);
    if (name === 'row' && typeof filterRow === 'number' && kept.indexOf(filterRow) < 0) setFilterRow(state, null);
    empty(contents);
    empty(state.settings);
    removeDeleted(axis.settings);
    removeDeleted(axis.sizes);
    removeDeleted(axis.hidden);
    removeDeleted(axis.frozen);
    moveSpans(state, name, move);
    history.write(axis.ids, null, axis.ids.value.without(spans));
  });
  return DONE;
}

export function spansOfIndexes(state: SheetState, name: AxisName, indexes: Iterable<number>): Span[] {
  return joinSpans(Array.from(indexes, (index): Span => [state[name].check(index), 1]));
}

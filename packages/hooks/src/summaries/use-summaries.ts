'use client';

import type { Items, Key } from '@rolltop/core';
import { RowView, summarizeRows, summarizeValues } from '@rolltop/core/internal';
import { useCallback, useMemo } from 'react';
import { startJob, useJob } from '../scheduling/use-job.js';
import { useObserved } from '../signals/use-observed.js';
import { useAlike } from '../state/use-alike.js';
import type { TableView } from '../table/use-table-view.js';
import type { SummedColumn } from './summary-column.js';
import type { ExclusionState } from './use-exclusions.js';

/** Chunks of rows that are summed up within the render. Only those follow signals. */
const AT_ONCE = 3;
const NO_ITEMS: Items<never> = [];

/** The summary of each of `columns`, by `id`, over the matching rows. Long work runs in slices, and the last result stays. */
export function useSummaries<Item, ItemKey extends Key>(
  { matching, remote, branches }: TableView<Item, ItemKey>,
  columns: readonly SummedColumn<Item>[],
  excluded: Pick<ExclusionState<Key>, 'rows' | 'columns'>,
): ReadonlyMap<string, unknown> | undefined {
  // A branch is taken to sum up its children already, so only the roots count, whatever is open.
  const flat = branches?.rows;
  const needed = !remote && columns.some(({ summary }) => summary);
  const rows = useMemo(() => {
    if (!needed) return undefined;
    if (!flat) return matching;
    return new RowView(
      matching.source,
      Uint32Array.from(flat.parents.flatMap((parent, row) => (parent === -1 ? [row] : []))),
    );
  }, [flat, needed, matching]);
  const fresh = useMemo(
    () =>
      columns.flatMap(({ id, summary, read, sources }) =>
        summary && !excluded.columns.has(id)
          ? [{ id, summary, reads: sources?.map((each) => each.read) ?? [read] }]
          : [],
      ),
    [columns, excluded.columns],
  );
  const wanted = useAlike(
    fresh,
    JSON.stringify([[...excluded.columns], fresh.map(({ id, summary, reads }) => [id, summary, reads.length])]),
    fresh.map(
      ({ summary, reads }) =>
        (item: Item) =>
          String(
            summarizeValues(
              summary,
              reads.map((read) => read(item)),
            ),
          ),
    ),
    rows ?? NO_ITEMS,
  );
  const left = excluded.rows;
  const start = useCallback(() => {
    if (!rows || wanted.length === 0) return undefined;
    function* work(view: RowView<Item>) {
      const counts = left.size > 0 ? (item: Item) => !left.has(view.source.keyOf(item)) : undefined;
      const results = yield* summarizeRows(view, wanted, counts);
      return new Map(wanted.map(({ id }, at) => [id, results[at]]));
    }
    return startJob(work(rows), AT_ONCE);
  }, [rows, wanted, left]);
  const { result } = useJob(useObserved(start));
  return remote ? new Map(Object.entries(remote.summaries ?? {})) : result;
}

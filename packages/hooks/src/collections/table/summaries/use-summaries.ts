'use client';

import type { Items, Key, Summary } from '@rolltop/core';
import { sameValues, type Work } from '@rolltop/core/internal/base';
import { summarizeRows } from '@rolltop/core/internal/collections';
import { useSettings } from '../../../base/messages/settings.js';
import { useLiveWork } from '../../../base/scheduling/use-live-work.js';
import { useWork } from '../../../base/scheduling/use-work.js';
import { useMemoByInputs } from '../../../base/state/use-memo-with-previous.js';
import type { TableView } from '../use-table-view.js';
import { type SummedColumn, summaryText } from './summary-column.js';
import { listLeaves, listRoots } from './summed-rows.js';
import type { ExclusionState } from './use-exclusions.js';

/** Up to this many rows are summed up within the render. */
const MAX_SYNC_ROWS = 5000;

/** The text of each summary, by `nameOf` its column. */
type SummaryTexts = ReadonlyMap<string, string>;

/** The name includes the kind of summary, so a previous sum is never shown as "Mean" while the mean is computed. */
const nameOf = ({ id, summary }: { id: string; summary?: Summary }): string =>
  `${typeof summary === 'string' ? summary : ''} ${id}`;

const sameTexts = (a: SummaryTexts, b: SummaryTexts): boolean => sameValues([...a].flat(), [...b].flat());

const sameItems = <Item>(a: Items<Item> | undefined, b: Items<Item> | undefined): boolean =>
  Array.isArray(a) && Array.isArray(b) ? sameValues(a, b) : a === b;

/**
 * Returns a function that gives a column's summary of the matching rows, as text. Long work runs in slices, and the
 * previous result is shown meanwhile.
 */
export function useSummaries<Item, ItemKey extends Key>(
  { matching, remote, branches }: Pick<TableView<Item, ItemKey>, 'matching' | 'remote' | 'branches'>,
  columns: readonly SummedColumn<Item>[],
  excluded: Pick<ExclusionState<Key>, 'rows' | 'columns'>,
  treeSummary: 'roots' | 'leaves' = 'roots',
): (column: SummedColumn<Item>) => string {
  const { locale } = useSettings();
  if (treeSummary !== 'roots' && treeSummary !== 'leaves') {
    throw new TypeError(`Rolltop: treeSummary is "${String(treeSummary)}". Use "roots" or "leaves".`);
  }
  const summed = remote ? [] : columns.filter(({ id, summary }) => summary && !excluded.columns.has(id));

  const scope = summed.length > 0 ? branches?.scope : undefined;
  const { result: treeRows } = useWork(
    scope && (() => (treeSummary === 'roots' ? listRoots(scope) : listLeaves(scope, excluded.rows))),
    {
      inputs: [scope?.tree.version, treeSummary, excluded.rows],
      chunks: 3,
      functions: [scope],
      same: sameItems,
    },
  );
  const rows = branches ? treeRows : matching;

  const wanted = summed.map(({ summary, read, sources }) => ({
    summary: summary!,
    reads: sources?.map((source) => source.read) ?? [read],
  }));
  function* summarize(items: Items<Item>): Work<SummaryTexts> {
    const isIncluded = (item: Item): boolean => !excluded.rows.has(matching.source.keyOf(item));
    const results = yield* summarizeRows(items, wanted, excluded.rows.size > 0 ? isIncluded : undefined, locale);
    return new Map(summed.map((column, at) => [nameOf(column), summaryText(results[at], column, locale)]));
  }
  const start = useMemoByInputs(
    [
      rows,
      scope,
      excluded.rows,
      locale,
      ...summed.flatMap(({ id, write }) => [id, write]),
      ...wanted.flatMap(({ summary, reads }) => [summary, ...reads]),
    ],
    () => (rows && summed.length > 0 ? () => summarize(rows) : undefined),
  );
  const texts = useLiveWork(start, (rows?.length ?? 0) > MAX_SYNC_ROWS, sameTexts);

  return (column) => {
    if (!remote) return texts?.get(nameOf(column)) ?? '';
    const { summaries = {} } = remote;
    return summaryText(Object.hasOwn(summaries, column.id) ? summaries[column.id] : undefined, column, locale);
  };
}

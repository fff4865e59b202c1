import type { Key } from '../../base/items/items.js';
import type { RowView } from '../../base/items/row-view.js';
import type { SelectedKeys } from '../selection/key-selection.js';
import { LoadedRows } from './loaded-rows.js';

/**
 * The view indexes of the selected rows, in order, up to `limit` of them. Of a server's rows, only loaded ones count.
 */
export function selectedRowsIn<Item, ItemKey extends Key>(
  view: RowView<Item, ItemKey>,
  selection: SelectedKeys<ItemKey>,
  limit = Infinity,
): number[] {
  const { source } = view;
  // A server's rows are never reordered and a page is a contiguous run, so one offset converts the indexes.
  const loaded =
    source instanceof LoadedRows
      ? [...source.loaded()].map((index) => index - view.sourceIndex(0)).filter((row) => row >= 0 && row < view.length)
      : undefined;
  const wanted = Math.min(selection.size, limit);
  const rows: number[] = [];
  for (let at = 0; at < (loaded ?? view).length && rows.length < wanted; at++) {
    const row = loaded?.[at] ?? at;
    if (selection.hasRow(source, view.sourceIndex(row))) rows.push(row);
  }
  return rows;
}

import type { RowQuery } from '../filtering/column-filter.js';
import type { ColumnSort } from '../sorting/sort-state.js';

/** One window of rows to fetch. */
export interface RowRequest extends RowQuery {
  readonly start: number;
  readonly count: number;
  readonly sort: readonly ColumnSort[];
  /** Aborts once the window is no longer needed. */
  readonly signal: AbortSignal;
}

export interface RowReply<Item> {
  /**
   * The rows from `start` on. If there are fewer than `count`, the rest are requested. An empty array marks the end.
   */
  readonly rows: readonly Item[];
  /** How many rows match the query, if that is known. */
  readonly total?: number;
  /** The values of the summary row, by column. */
  readonly summaries?: Readonly<Record<string, unknown>>;
}

/** Fetches rows from a server. */
export type LoadRows<Item> = (request: RowRequest) => Promise<RowReply<Item>>;

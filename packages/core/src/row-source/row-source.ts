import type { Key } from '../collection/items.js';
import type { ColumnFilter } from '../filtering/column-filter.js';
import type { ColumnSort } from '../sorting/sort-state.js';

/** Which rows are wanted, whatever their order. */
export interface RowQuery {
  readonly filters: readonly ColumnFilter[];
  /** The search over all columns, or `''`. */
  readonly search: string;
}

/** A query whose rows have all been selected, less some. */
export interface SelectedQuery<ItemKey extends Key = Key> extends RowQuery {
  /** The keys that have been unticked since. */
  readonly except: readonly ItemKey[];
  /** The queries whose rows have all been unticked since. */
  readonly without: readonly RowQuery[];
}

/** One window of rows to fetch. */
export interface RowRequest extends RowQuery {
  readonly start: number;
  readonly count: number;
  readonly sort: readonly ColumnSort[];
  /** Aborts once the window is no longer needed. */
  readonly signal: AbortSignal;
}

export interface RowReply<Item> {
  /** The rows from `start` on. After fewer than `count` the rest is asked for, and none marks the end. */
  readonly rows: readonly Item[];
  /** How many rows match the query, if that is known. */
  readonly total?: number;
  /** The values of the summary row, by column. */
  readonly summaries?: Readonly<Record<string, unknown>>;
}

/** Fetches rows from a server. */
export type LoadRows<Item> = (request: RowRequest) => Promise<RowReply<Item>>;

/** Stands for a row that has not arrived. It is never handed to the app. */
export class Placeholder {
  readonly index: number;
  readonly failed: boolean;

  constructor(index: number, failed: boolean) {
    this.index = index;
    this.failed = failed;
  }
}

export const isPlaceholder = (item: unknown): item is Placeholder => item instanceof Placeholder;

import type { Key } from '../../base/items/items.js';
import type { RowQuery } from '../filtering/column-filter.js';
import { areApart, covers, isEverything } from './query-relations.js';
import type { LoadRows } from './row-source.js';

/** Whether an item is one of a query's rows, or `undefined` where only the server can tell. */
export type QueryTest<Item> = (item: Item) => boolean | undefined;

/** A query with more rows than this is not fetched for its keys. */
const MAX_LISTED = 10_000;
const PAGE_SIZE = 1000;

/** What the server has shown of which rows are a query's. */
export class QueryExtent {
  readonly query: RowQuery;
  /** How many rows it has, or `Infinity` while that is unknown. */
  total: number;
  readonly members = new Set<Key>();
  readonly #test: QueryTest<never>;
  readonly #isEverything: boolean;
  /** The rows that were seen under other queries: `false` where they are sure not to be members. */
  readonly #others = new Map<Key, false | undefined>();
  #last: { readonly query: RowQuery; readonly answer: boolean | undefined } | undefined;

  constructor(query: RowQuery, test: QueryTest<never>, total: number) {
    this.query = query;
    this.total = total;
    this.#test = test;
    this.#isEverything = isEverything(query);
  }

  /** Whether `members` has the keys of all its rows. */
  get isListed(): boolean {
    return this.members.size >= this.total;
  }

  /** Whether `list` can tell more than is known. */
  get isListable(): boolean {
    return !this.#isEverything && !this.isListed && (this.total <= MAX_LISTED || this.total === Infinity);
  }

  /** Whether all rows of `query` are its own, or none; `undefined` where some may be. */
  includes(query: RowQuery): boolean | undefined {
    if (this.#last?.query !== query) {
      this.#last = { query, answer: covers(this.query, query) || (areApart(this.query, query) ? false : undefined) };
    }
    return this.#last.answer;
  }

  /** Takes note of a row that the server has sent, if it is known for which query. */
  see(key: Key, item: unknown, loadedFor: RowQuery | undefined): void {
    if (this.#isEverything) return;
    // The test was made for this collection's items.
    const answer = (loadedFor && this.includes(loadedFor)) ?? this.#test(item as never);
    if (answer) this.members.add(key);
    else if (answer === false || !this.#others.has(key)) this.#others.set(key, answer);
    if (answer === false) this.members.delete(key);
  }

  has(key: Key): boolean | undefined {
    if (this.#isEverything || this.members.has(key)) return true;
    return this.isListed ? false : this.#others.get(key);
  }

  hasSeen(key: Key): boolean {
    return this.members.has(key) || this.#others.has(key);
  }

  /** Asks the server for the keys of all its rows. */
  async list<Item>(load: LoadRows<Item>, keyOf: (item: Item) => Key, signal: AbortSignal): Promise<void> {
    for (let start = 0; this.isListable && start < Math.min(this.total, MAX_LISTED);) {
      const { rows, total } = await load({ ...this.query, sort: [], start, count: PAGE_SIZE, signal });
      signal.throwIfAborted();
      for (const item of rows) this.members.add(keyOf(item));
      start += rows.length;
      this.total = rows.length === 0 ? start : (total ?? this.total);
    }
  }
}

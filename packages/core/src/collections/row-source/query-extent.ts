import type { Key } from '../../base/items/items.js';
import type { RowQuery } from '../filtering/column-filter.js';
import { areDisjoint, covers, matchesEverything } from './query-relations.js';
import type { LoadRows } from './row-source.js';

/** Whether an item is one of a query's rows, or `undefined` where only the server can tell. */
export type QueryTest<Item> = (item: Item) => boolean | undefined;

/** A query with more rows than this is not fetched for its keys. */
const MAX_LISTED = 10_000;
const PAGE_SIZE = 1000;

/** What is known so far about which rows match a server query. */
export class QueryExtent {
  readonly query: RowQuery;
  /** How many rows match, or `Infinity` while that is unknown. */
  total: number;
  readonly members = new Set<Key>();
  readonly #test: QueryTest<never>;
  readonly #isEverything: boolean;
  /** The rows that were seen but are not known to match. `false` means that a row certainly does not match. */
  readonly #others = new Map<Key, false | undefined>();
  #last: { readonly query: RowQuery; readonly answer: boolean | undefined } | undefined;

  constructor(query: RowQuery, test: QueryTest<never>, total: number) {
    this.query = query;
    this.total = total;
    this.#test = test;
    this.#isEverything = matchesEverything(query);
  }

  /** Whether `members` has the keys of all matching rows. */
  get hasAllKeys(): boolean {
    return this.members.size >= this.total;
  }

  /** Whether `fetchKeys` could add to what is known. */
  get canFetchKeys(): boolean {
    return !this.#isEverything && !this.hasAllKeys && (this.total <= MAX_LISTED || this.total === Infinity);
  }

  /** `true` if all rows of `query` match this query, `false` if none does, and `undefined` if some may. */
  includes(query: RowQuery): boolean | undefined {
    if (this.#last?.query !== query) {
      this.#last = { query, answer: covers(this.query, query) || (areDisjoint(this.query, query) ? false : undefined) };
    }
    return this.#last.answer;
  }

  /** Records a row that the server has sent. `loadedFor` is the query that it was sent for, if known. */
  recordRow(key: Key, item: unknown, loadedFor: RowQuery | undefined): void {
    if (this.#isEverything) return;
    // The cast is safe, because the test was created for this collection's items.
    const answer = (loadedFor && this.includes(loadedFor)) ?? this.#test(item as never);
    if (answer) this.members.add(key);
    else if (answer === false || !this.#others.has(key)) this.#others.set(key, answer);
    if (answer === false) this.members.delete(key);
  }

  has(key: Key): boolean | undefined {
    if (this.#isEverything || this.members.has(key)) return true;
    return this.hasAllKeys ? false : this.#others.get(key);
  }

  hasSeen(key: Key): boolean {
    return this.members.has(key) || this.#others.has(key);
  }

  /** Asks the server for the keys of all the rows that match the query. */
  async fetchKeys<Item>(load: LoadRows<Item>, keyOf: (item: Item) => Key, signal: AbortSignal): Promise<void> {
    for (let start = 0; this.canFetchKeys && start < Math.min(this.total, MAX_LISTED);) {
      const { rows, total } = await load({ ...this.query, sort: [], start, count: PAGE_SIZE, signal });
      signal.throwIfAborted();
      for (const item of rows) this.members.add(keyOf(item));
      start += rows.length;
      this.total = rows.length === 0 ? start : (total ?? this.total);
    }
  }
}

import type { Key } from '../collection/items.js';
import { covers } from './query-relations.js';
import type { RowQuery } from './row-source.js';

/** Which rows are a query's, as far as they have been seen. */
export class QueryExtent {
  readonly query: RowQuery;
  readonly #test: ((item: never) => boolean) | undefined;
  readonly #presumed: boolean;
  readonly #contrary = new Set<Key>();
  #last: { readonly query: RowQuery; readonly covered: boolean } | undefined;

  /** `test` judges a row that was loaded for another query, and `presumed` is the answer for one that was never seen. */
  constructor(query: RowQuery, test: ((item: never) => boolean) | undefined, presumed: boolean) {
    this.query = query;
    this.#test = test;
    this.#presumed = presumed;
  }

  covers(query: RowQuery): boolean {
    if (this.#last?.query !== query) this.#last = { query, covered: covers(this.query, query) };
    return this.#last.covered;
  }

  judge(key: Key, item: unknown, loadedFor: RowQuery | undefined): void {
    // The test was made for this collection's items.
    const holds = (loadedFor && this.covers(loadedFor)) || (this.#test?.(item as never) ?? true);
    this.#contrary[holds === this.#presumed ? 'delete' : 'add'](key);
  }

  has(key: Key): boolean {
    return this.#presumed !== this.#contrary.has(key);
  }
}

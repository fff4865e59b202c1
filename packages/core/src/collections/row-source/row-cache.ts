import { signal } from '@preact/signals-core';
import type { Key } from '../../base/items/items.js';
import { EndSearch } from './end-search.js';
import { type FetchedWindow, fetchWindow } from './fetch-window.js';
import { type RowWindows, WINDOW_SIZE } from './loaded-rows.js';
import type { LoadRows, RowReply, RowRequest } from './row-source.js';

/** How many windows are kept beyond those in use. */
export const KEPT_WINDOWS = 20;
/** How many placeholders stand for the rows of a list whose end is not known. */
const TRAILING_PLACEHOLDERS = 8;

export interface CachedRows<Item> extends RowWindows<Item> {
  /** `undefined` until the server has reported a total, or has run out of rows. */
  readonly total: number | undefined;
  readonly loading: boolean;
  readonly summaries: RowReply<Item>['summaries'];
}

export interface CacheHost<Item> {
  readonly load: LoadRows<Item>;
  keyOf(item: Item): Key;
  onError(error: unknown): void;
}

/** The rows of one query, fetched a window at a time. */
export class RowCache<Item> {
  readonly rows;
  readonly #host: CacheHost<Item>;
  readonly #query: Omit<RowRequest, 'start' | 'count' | 'signal'>;
  /** The loaded windows, with the least recently wanted first. */
  readonly #windows = new Map<number, readonly (Item | undefined)[]>();
  readonly #running = new Map<number, AbortController>();
  readonly #failed = new Set<number>();
  /**
   * The windows to fetch again, whose old rows show meanwhile. The value is `true` if the reason is that some of a
   * window's rows turned up in another window.
   */
  readonly #stale = new Map<number, boolean>();
  #wanted: readonly number[] = [];
  #total: number | undefined;
  #loadedEnd = 0;
  #search: EndSearch | undefined;
  /** A total that the server keeps reporting, though it has fewer rows. */
  #overstatedTotal: number | undefined;
  #summaries: RowReply<Item>['summaries'];
  #lastRequestId = 0;
  #lastAnsweredId = 0;
  readonly #onIdle: (() => void)[] = [];

  constructor(host: CacheHost<Item>, query: Omit<RowRequest, 'start' | 'count' | 'signal'>, total?: number) {
    this.#host = host;
    this.#query = query;
    this.#total = total;
    this.rows = signal(this.#snapshot(true));
  }

  /** Fetches the `wanted` windows that are not loaded, and aborts every other request. */
  request(wanted: readonly number[]): void {
    this.#wanted = wanted;
    const windows = this.#toFetch();
    const wasLoading = this.#running.size > 0;
    for (const window of this.#running.keys()) if (!windows.includes(window)) this.#abort(window);
    for (const window of windows) {
      const rows = this.#windows.get(window);
      if (rows) {
        // Moves the window to the end of the map, as the most recently wanted.
        this.#windows.delete(window);
        this.#windows.set(window, rows);
      }
      const settled = this.#running.has(window) || this.#failed.has(window);
      if (!settled && (!rows || this.#stale.has(window))) void this.#fetch(window);
    }
    const isLoading = this.#running.size > 0;
    if (isLoading !== wasLoading) this.#publish();
  }

  retry(): void {
    this.#failed.clear();
    this.request(this.#wanted);
    this.#publish();
  }

  /** Fetches everything again. The rows in view stay until the new ones arrive. Resolves once no request is running. */
  reload(): Promise<void> {
    for (const window of this.#running.keys()) this.#abort(window);
    this.#search = undefined;
    this.#overstatedTotal = undefined;
    this.#dropUnwanted(0);
    for (const window of this.#windows.keys()) this.#stale.set(window, false);
    // An empty list wants no window, but the server may have rows by now, so the first window is fetched.
    if (this.#wanted.length === 0) this.#wanted = [0];
    this.retry();
    return new Promise((resolve) => this.#onIdle.push(resolve));
  }

  /** Lists the windows to fetch, none past the end. During a search for the end, a window that may be past it waits. */
  #toFetch(): readonly number[] {
    const search = this.#search;
    const total = this.#total ?? Infinity;
    if (!search || this.#wanted.length === 0) return this.#wanted.filter((window) => window * WINDOW_SIZE <= total);
    return [...this.#wanted.filter((window) => search.hasRows(window)), search.probe];
  }

  #abort(window: number): void {
    this.#running.get(window)!.abort();
    this.#running.delete(window);
  }

  #dropUnwanted(kept: number): void {
    const unwanted = [...this.#windows.keys()].filter((window) => !this.#wanted.includes(window));
    for (const window of unwanted.slice(0, Math.max(unwanted.length - kept, 0))) {
      this.#windows.delete(window);
      this.#stale.delete(window);
    }
  }

  async #fetch(window: number): Promise<void> {
    const controller = new AbortController();
    const requestId = ++this.#lastRequestId;
    this.#running.set(window, controller);
    const request = { ...this.#query, start: window * WINDOW_SIZE, count: WINDOW_SIZE, signal: controller.signal };
    try {
      const reply = await fetchWindow(this.#host.load, request);
      if (controller.signal.aborted) return;
      this.#store(window, reply);
      if (!this.#searchEnd(window, reply) && requestId > this.#lastAnsweredId) this.#updateTotal(window, reply);
      this.#lastAnsweredId = Math.max(this.#lastAnsweredId, requestId);
    } catch (error) {
      if (controller.signal.aborted) return;
      // A failed reload drops the summaries too, because they are as outdated as the rows.
      if (this.#stale.get(window) === false) this.#summaries = undefined;
      this.#windows.delete(window);
      this.#failed.add(window);
      if (window === this.#search?.probe) this.#failWaiting(this.#search);
      this.#host.onError(error);
    }
    this.#running.delete(window);
    this.#dropUnwanted(KEPT_WINDOWS);
    this.request(this.#wanted);
    this.#publish();
  }

  /** Stores a window. A row that another window also has is removed from that window, which is then fetched again. */
  #store(window: number, { rows }: FetchedWindow<Item>): void {
    const keys = new Set(rows.map((item) => this.#host.keyOf(item)));
    const moved = (item: Item | undefined): boolean => item !== undefined && keys.has(this.#host.keyOf(item));
    for (const [other, otherRows] of this.#windows) {
      if (other === window || !otherRows.some(moved)) continue;
      this.#windows.set(
        other,
        otherRows.map((item) => (moved(item) ? undefined : item)),
      );
      // The other window fails instead, or a server with no stable order would be asked for the two in turn forever.
      if (this.#stale.get(window)) this.#failed.add(other);
      else this.#stale.set(other, true);
    }
    this.#stale.delete(window);
    this.#windows.set(window, rows);
    if (rows.length > 0) this.#loadedEnd = Math.max(this.#loadedEnd, window * WINDOW_SIZE + rows.length);
  }

  /** Marks the windows that wait for the search as failed, so that they offer a retry, which resumes the search. */
  #failWaiting(search: EndSearch): void {
    for (const window of this.#wanted.filter((wanted) => !search.hasRows(wanted))) this.#failed.add(window);
  }

  /** Returns whether the reply was a step in the search for the end. If so, its total must be ignored. */
  #searchEnd(window: number, { rows, total }: FetchedWindow<Item>): boolean {
    const start = window * WINDOW_SIZE;
    const isUnexpected = rows.length === 0 && start < (total ?? Infinity);
    // The window lies past the end that has already been found.
    if (isUnexpected && !this.#search && start > (this.#total ?? Infinity)) return true;
    if (isUnexpected && !this.#search && start !== this.#loadedEnd) {
      // If the empty window had rows before, rows have been deleted, so the search starts from 0.
      this.#search = new EndSearch(start > this.#loadedEnd ? this.#loadedEnd : 0, start);
      this.#failed.clear();
      for (const other of this.#windows.keys()) if (!this.#search.hasRows(other)) this.#stale.set(other, false);
    }
    const search = this.#search;
    if (!search) return false;
    search.narrow(window, rows.length);
    if (search.end === undefined) return true;
    this.#search = undefined;
    this.#overstatedTotal = total;
    this.#total = search.end;
    this.#loadedEnd = search.end;
    return true;
  }

  #updateTotal(window: number, { rows, total, ended, summaries }: FetchedWindow<Item>): void {
    const end = window * WINDOW_SIZE + rows.length;
    const before = this.#total;
    const surplus = end - (before ?? Infinity);
    const isNewTotal = total === undefined ? surplus >= 0 : total !== this.#overstatedTotal || surplus > 0;
    // If the rows run out before the reported total, the actual rows are trusted over the total.
    if (ended) {
      this.#total = Math.min(end, total ?? end);
      this.#overstatedTotal = total === this.#total ? undefined : total;
    } else if (isNewTotal) this.#total = total;
    this.#summaries = summaries ?? this.#summaries;
    if (before === undefined || before === this.#total) return;
    this.#dropUnwanted(0);
    const last = this.#windows.get(Math.floor(before / WINDOW_SIZE));
    const grew = (this.#total ?? Infinity) > before;
    if (grew && last && last !== rows) this.#stale.set(Math.floor(before / WINDOW_SIZE), false);
  }

  #snapshot(loading: boolean): CachedRows<Item> {
    const hasFailedAtEnd = this.#failed.has(Math.floor(this.#loadedEnd / WINDOW_SIZE));
    return {
      length: this.#total ?? this.#loadedEnd + (hasFailedAtEnd ? 1 : TRAILING_PLACEHOLDERS),
      total: this.#total,
      windows: new Map(this.#windows),
      failed: new Set(this.#failed),
      summaries: this.#summaries,
      loading,
    };
  }

  #publish(): void {
    this.rows.value = this.#snapshot(this.#running.size > 0);
    if (this.#running.size === 0) for (const resolve of this.#onIdle.splice(0)) resolve();
  }
}

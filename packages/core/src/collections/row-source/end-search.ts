import { WINDOW_SIZE } from './loaded-rows.js';

/**
 * Finds where a server's rows end, when a window comes back empty although the total said otherwise. Each reply halves
 * the stretch in which the end can lie.
 */
export class EndSearch {
  /** There are at least this many rows. */
  #min: number;
  /** There are at most this many rows. */
  #max: number;

  constructor(min: number, max: number) {
    // The bound is rounded down to a whole window, because a window that was incomplete may have gained rows.
    this.#min = min - (min % WINDOW_SIZE);
    this.#max = max;
  }

  /** The number of rows, once it is known. */
  get end(): number | undefined {
    return this.#min >= this.#max ? this.#max : undefined;
  }

  /** The window to ask for next. */
  get probe(): number {
    return Math.floor((this.#min + this.#max - 1) / 2 / WINDOW_SIZE);
  }

  /** Whether a window is known to have rows. */
  hasRows(window: number): boolean {
    return window * WINDOW_SIZE < this.#min;
  }

  /** Narrows the search, given that `window` came back with `count` rows. */
  narrow(window: number, count: number): void {
    const end = window * WINDOW_SIZE + count;
    if (count > 0) this.#min = Math.max(this.#min, end);
    if (count < WINDOW_SIZE) this.#max = Math.min(this.#max, end);
  }
}

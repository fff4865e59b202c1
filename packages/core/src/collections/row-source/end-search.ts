import { WINDOW_SIZE } from './loaded-rows.js';

/**
 * Finds where a server's rows end, when a window comes back empty although the total said otherwise. Each reply halves
 * the stretch in which the end can lie.
 */
export class EndSearch {
  /** There are at least this many rows. */
  #least: number;
  /** There are at most this many. */
  #most: number;

  constructor(least: number, most: number) {
    // A window that was short may have grown.
    this.#least = least - (least % WINDOW_SIZE);
    this.#most = most;
  }

  /** The number of rows, once it is known. */
  get end(): number | undefined {
    return this.#least >= this.#most ? this.#most : undefined;
  }

  /** The window to ask for next. */
  get probe(): number {
    return Math.floor((this.#least + this.#most - 1) / 2 / WINDOW_SIZE);
  }

  /** Whether a window is known to have rows. */
  hasRows(window: number): boolean {
    return window * WINDOW_SIZE < this.#least;
  }

  /** Takes in that `window` came back with `count` rows. */
  narrow(window: number, count: number): void {
    const end = window * WINDOW_SIZE + count;
    if (count > 0) this.#least = Math.max(this.#least, end);
    if (count < WINDOW_SIZE) this.#most = Math.min(this.#most, end);
  }
}

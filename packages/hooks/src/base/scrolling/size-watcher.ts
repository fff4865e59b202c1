/** Reports when any of a changing set of elements resizes. */
export class SizeWatcher {
  readonly #observer: ResizeObserver | undefined;
  readonly #window: Window;
  #watched = new Set<Element>();
  #frame = 0;

  constructor(window: Window & typeof globalThis, onResize: () => void) {
    this.#window = window;
    // A frame later: a render inside the observer's callback could resize what it watches, which browsers report.
    const schedule = (): void => {
      window.cancelAnimationFrame(this.#frame);
      this.#frame = window.requestAnimationFrame(onResize);
    };
    this.#observer = window.ResizeObserver ? new window.ResizeObserver(schedule) : undefined;
  }

  /** Watches these and no others. Returns whether any is new. */
  watch(elements: Iterable<Element | null | undefined>): boolean {
    const previous = this.#watched;
    let added = false;
    this.#watched = new Set();
    for (const element of elements) {
      if (!element) continue;
      this.#watched.add(element);
      if (previous.delete(element)) continue;
      this.#observer?.observe(element);
      added = true;
    }
    for (const element of previous) this.#observer?.unobserve(element);
    return added;
  }

  stop(): void {
    this.#observer?.disconnect();
    this.#window.cancelAnimationFrame(this.#frame);
  }
}

/** Reports when any of a changing set of elements resizes. */
export class SizeWatcher {
  readonly #observer: ResizeObserver | undefined;
  readonly #window: Window;
  #watched = new Set<Element>();
  #frame = 0;

  constructor(window: Window & typeof globalThis, onResize: () => void) {
    this.#window = window;
    // Deferred by a frame: a render inside the callback could resize an observed element, which browsers report as an
    // error.
    const schedule = (): void => {
      window.cancelAnimationFrame(this.#frame);
      this.#frame = window.requestAnimationFrame(onResize);
    };
    this.#observer = window.ResizeObserver ? new window.ResizeObserver(schedule) : undefined;
  }

  /** Replaces the set of watched elements. Returns whether any element is new. */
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

import type { ScrollAlign, VisibleRange } from '@rolltop/core';
import {
  alignedOffset,
  followScrollbar,
  offsetOf,
  type ScrollPosition,
  positionAt,
  type RowShift,
  scrollbarCorrection,
  AxisSizes,
  START_POSITION,
  toPhysical,
  type ScrollTrack,
  visibleRangeOf,
} from '@rolltop/core/internal/base';

export interface Scrollbar {
  read(): number;
  write(physical: number): void;
}

/** How many indexes are pinned at the start, and how many at the end. */
export type PinnedCounts = readonly [atStart: number, atEnd: number];

/** Keeps one axis's logical position and its scrollbar in step. */
export class ScrollAxis {
  track: ScrollTrack = { sizes: new AxisSizes(1), count: 0, viewport: 0 };
  position = START_POSITION;
  readonly #bar: Scrollbar;

  constructor(bar: Scrollbar) {
    this.#bar = bar;
  }

  get visible(): VisibleRange | null {
    return visibleRangeOf(this.track, this.position);
  }

  get offset(): number {
    return offsetOf(this.track, this.position);
  }

  moveTo(offset: number): void {
    const next = offsetOf(this.track, { index: 0, inset: offset, physical: 0 });
    if (Math.abs(next - this.offset) >= 0.5) this.#setPosition(next, toPhysical(this.track, next));
  }

  /** Updates the position from the scrollbar. Returns whether the scrollbar had moved. */
  readScrollbar(byWheel: boolean): boolean {
    const physical = this.#bar.read();
    if (physical === this.position.physical) return false;
    this.position = followScrollbar(this.track, this.position, physical, byWheel);
    return true;
  }

  /** Scrolls `index` into view. Returns `align`, or for `'nearest'` the edge that the index now touches, if any. */
  show(index: number, align: ScrollAlign): ScrollAlign {
    const { track } = this;
    const offset = offsetOf(track, this.position);
    const next = alignedOffset(track, offset, index, align);
    if (Math.abs(next - offset) >= 0.5) this.#setPosition(next, toPhysical(track, next));
    if (align !== 'nearest') return align;
    if (next === track.sizes.startOf(index)) return 'start';
    return next + track.viewport === track.sizes.startOf(index + 1) ? 'end' : align;
  }

  /** Scrolls just enough to bring `index` out from under the pinned ones. */
  showBetween(index: number, [atStart, atEnd]: PinnedCounts): void {
    const { sizes, count, viewport } = this.track;
    if (index < atStart || index >= count - atEnd) return;
    const offset = offsetOf(this.track, this.position);
    const least = sizes.startOf(index + 1) + sizes.startOf(count) - sizes.startOf(count - atEnd) - viewport;
    const next = Math.min(Math.max(offset, least), sizes.startOf(index) - sizes.startOf(atStart));
    if (Math.abs(next - offset) >= 0.5) this.#setPosition(next, toPhysical(this.track, next));
  }

  /**
   * Recomputes the position from what is visible now. Otherwise a list that shrinks and grows again would jump back.
   */
  reanchor(): void {
    const { physical } = this.position;
    this.position = positionAt(this.track, offsetOf(this.track, this.position), physical);
  }

  /** The position that keeps a row where it is on the screen, now that it has another index. */
  positionAfterShift({ from, to }: RowShift): ScrollPosition {
    return { ...this.position, index: to, inset: this.offset - this.track.sizes.startOf(from) };
  }

  /** Moves the scrollbar back into proportion if needed, and ends a jump once scrolling is `idle`. */
  correctScrollbar(idle: boolean): void {
    if (idle && this.position.jumping) this.position = { ...this.position, jumping: false };
    const physical = scrollbarCorrection(this.track, this.position, idle);
    if (physical !== undefined) this.#setPosition(offsetOf(this.track, this.position), physical);
  }

  /** Restores the scrollbar after the browser has reset it. */
  restore(): void {
    this.#setPosition(offsetOf(this.track, this.position), this.position.physical);
  }

  #setPosition(offset: number, physical: number): void {
    this.#bar.write(physical);
    this.position = positionAt(this.track, offset, this.#bar.read());
  }
}

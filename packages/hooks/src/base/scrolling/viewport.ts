import type { Key, ScrollAlign, VisibleRange } from '@rolltop/core';
import {
  clamp,
  type AxisLayout,
  axisLayoutOf,
  isPlaceholder,
  type Overscan,
  type ScrollPosition,
  type RowShift,
  type AxisSizes,
  START_POSITION,
  type ScrollTrack,
} from '@rolltop/core/internal/base';
import { flushSync } from 'react-dom';
import { isRightToLeft } from '../keyboard/keys.js';
import { sameFields } from '../state/use-memo-with-previous.js';
import { footerOf } from './row-elements.js';
import { type PinnedCounts, ScrollAxis } from './scroll-axis.js';
import { SizeWatcher } from './size-watcher.js';

export interface ViewportBox {
  readonly width: number;
  /** The height left for rows between the header and the footer. */
  readonly height: number;
  /** In pixels. Infinite until measured, so that no text counts as fitting its cell. */
  readonly fontSize: number;
}

/** What a render needs to know of the scrolled element. */
export interface ViewportState {
  readonly box: ViewportBox | undefined;
  readonly row: ScrollPosition;
  readonly column: ScrollPosition;
}

export interface RenderedAxis {
  readonly sizes: AxisSizes;
  readonly count: number;
  readonly layout: AxisLayout;
  /** The visible range that the render used, or `undefined` if it used none, in which case a change needs no render. */
  readonly visible: VisibleRange | null | undefined;
}

interface MountedRow {
  readonly index: number;
  readonly key: Key;
  readonly item: unknown;
}

/** What a render has put on the page. */
export interface RenderedViewport {
  readonly box: ViewportBox;
  readonly rows: RenderedAxis;
  readonly columns: RenderedAxis;
  /** How many columns are pinned at the start and at the end. */
  readonly pinned?: PinnedCounts;
  /** The mounted rows, if rows have keys. */
  readonly mounted?: readonly MountedRow[];
  /** The row that this render has kept in its place on the screen. */
  readonly shift?: RowShift;
  /** The row elements whose size matters. */
  watchRows(content: HTMLElement): Iterable<Element | null>;
  /** Records the rows' real heights. Returns whether any differed from the recorded height. */
  measureRows(content: HTMLElement, resized: boolean): boolean;
}

export interface ScrollDestination {
  /** The row's index, or -1 for none. Called again after each render, until the rows around it are measured. */
  row(): number;
  /** `'nearest'` is replaced by the edge that it picks, so that the row stays at that edge while sizes change. */
  align: ScrollAlign;
  readonly column?: number;
}

interface SyncOptions {
  /** Whether an element may have changed size, and so must be measured again. */
  readonly resized?: boolean;
  /** Whether the scrollbar may be corrected now. */
  readonly idle?: boolean;
  /** Whether the number of rows or columns has changed. */
  readonly reshaped?: boolean;
}

export const UNMEASURED: ViewportState = { box: undefined, row: START_POSITION, column: START_POSITION };
/** Stands in where nothing can be measured: on a server, or inside a hidden parent. */
export const GUESSED_BOX: ViewportBox = { width: 1280, height: 720, fontSize: Infinity };
/** In a browser, the first render has no rows, which makes measuring the viewport cheap. */
export const NO_BOX: ViewportBox = { width: 0, height: 0, fontSize: Infinity };
/** Keeps a box that grows with its content from mounting every row. */
const MAX_VIEWPORT = 8192;
/** A wheel notch is 100 to 120 px. */
const ROW_OVERSCAN: Overscan = { margin: 160, stride: 220 };
const COLUMN_OVERSCAN: Overscan = { margin: 120, stride: 0 };
const IDLE_MS = 200;
const STEP_EVENTS = ['wheel', 'touchmove'];

export function axisLayoutsOf(
  rows: ScrollTrack,
  columns: ScrollTrack,
  { row, column }: ViewportState,
): [AxisLayout, AxisLayout] {
  const visibleOnly = row.jumping || column.jumping;
  return [
    axisLayoutOf(rows, row, ROW_OVERSCAN, visibleOnly),
    axisLayoutOf(columns, column, COLUMN_OVERSCAN, visibleOnly),
  ];
}

/** Safari's rubber band scrolls past the ends. An unclamped offset would be corrected in the middle of the bounce. */
const clampOverscroll = (scrolled: number, length: number): number => clamp(scrolled, 0, length);

function isAxisUpToDate({ layout, visible }: RenderedAxis, axis: ScrollAxis, wanted: AxisLayout): boolean {
  if (!sameFields(layout, wanted)) return false;
  if (visible === undefined) return true;
  const now = axis.visible;
  return now && visible ? sameFields(now, visible) : now === visible;
}

/** Listens to, measures and scrolls the scrolled element. It requests a render only when the output must change. */
export class Viewport {
  element: HTMLElement | null = null;
  content: HTMLElement | null = null;
  readonly rows = new ScrollAxis({
    read: () => clampOverscroll(this.element!.scrollTop, this.element!.scrollHeight - this.element!.clientHeight),
    write: (top) => this.element!.scrollTo?.({ top, behavior: 'instant' }),
  });
  readonly columns = new ScrollAxis({
    read: () =>
      clampOverscroll(
        this.element!.scrollLeft * this.#inlineSign,
        this.element!.scrollWidth - this.element!.clientWidth,
      ),
    write: (left) => this.element!.scrollTo?.({ left: left * this.#readInlineSign(), behavior: 'instant' }),
  });
  readonly #render: (state: ViewportState) => void;
  #rendered: RenderedViewport | undefined;
  #box: ViewportBox | undefined;
  #hidden = false;
  #hadFooter = false;
  #inlineSign = 1;
  #byWheel = false;
  #scrolling = false;
  #destination: ScrollDestination | undefined;
  #watcher: SizeWatcher | undefined;
  #detach: (() => void) | undefined;

  constructor(render: (state: ViewportState) => void) {
    this.#render = render;
  }

  readonly attachContent = (content: HTMLElement | null): void => {
    this.content = content;
  };

  readonly attach = (element: HTMLElement | null): void => {
    this.#detach?.();
    this.#detach = undefined;
    this.#watcher = undefined;
    this.element = element;
    const window = element?.ownerDocument.defaultView;
    if (!element || !window) return;

    let timer = 0;
    const update = (options: SyncOptions): void => {
      flushSync(() => {
        this.#sync(options);
      });
    };
    const awaitIdle = (): void => {
      window.clearTimeout(timer);
      this.#scrolling = true;
      timer = window.setTimeout(() => {
        this.#scrolling = false;
        this.#byWheel = false;
        this.#readScrollbars();
        update({ idle: true });
      }, IDLE_MS);
    };
    const onScroll = (): void => {
      if (this.#hidden || element.clientHeight === 0) return;
      this.#readScrollbars();
      awaitIdle();
      // Rendered before the browser paints this frame, which an ordinary state update would miss.
      update({});
    };
    const onStep = (): void => {
      this.#byWheel = true;
      awaitIdle();
    };
    const onPress = (): void => {
      this.#byWheel = false;
    };

    const watcher = new SizeWatcher(window, () => update({ resized: true }));
    this.#watcher = watcher;
    const listeners = Object.entries({ scroll: onScroll, pointerdown: onPress });
    for (const type of STEP_EVENTS) listeners.push([type, onStep]);
    for (const [type, listener] of listeners) element.addEventListener(type, listener, { passive: true });
    watcher.watch([element]);
    // A replacement element starts unscrolled, so its position is restored like that of an element that was hidden.
    if (this.#box) this.#hidden = true;
    this.#detach = () => {
      for (const [type, listener] of listeners) element.removeEventListener(type, listener);
      window.clearTimeout(timer);
      this.#scrolling = false;
      watcher.stop();
    };
  };

  /** Call after every render. Returns whether the render is up to date; if not, another render follows at once. */
  commit(rendered: RenderedViewport): boolean {
    const before = this.#rendered;
    this.#rendered = rendered;
    const { element, content } = this;
    if (!element || !content) return false;
    const header = content.previousElementSibling;
    const footer = footerOf(content);
    const added = this.#watcher?.watch([element, header, footer, ...rendered.watchRows(content)]);
    const lostFooter = this.#hadFooter && !footer;
    this.#hadFooter = footer !== null;
    const reshaped = before?.rows.count !== rendered.rows.count || before.columns.count !== rendered.columns.count;
    const resized = added || lostFooter || reshaped || this.#hidden;
    if (!rendered.shift) return this.#sync({ resized, idle: reshaped, reshaped });

    this.rows.position = this.rows.positionAfterShift(rendered.shift);
    // Moving the scrollbar would stop momentum scrolling, so the correction waits until scrolling ends.
    const isUpToDate = this.#sync({ resized, idle: !this.#scrolling });
    if (isUpToDate) this.#render({ box: this.#box, row: this.rows.position, column: this.columns.position });
    return isUpToDate;
  }

  /** The visible rows in order, without those that have not loaded. */
  rowsInView(): MountedRow[] {
    const { visible } = this.rows;
    const isSeen = ({ index, item }: MountedRow): boolean =>
      visible !== null && index >= visible.first && index <= visible.last && !isPlaceholder(item);
    return (this.#rendered?.mounted ?? []).filter(isSeen).sort((a, b) => a.index - b.index);
  }

  reveal(destination: ScrollDestination): void {
    this.#readScrollbars();
    this.#destination = destination;
    this.#sync({});
  }

  /** Brings the axes up to date, lets `move` read and change them, and renders the result. */
  updateAxes(move: () => void): void {
    this.#readScrollbars();
    if (this.element) move();
    this.#sync({});
  }

  #readInlineSign(): number {
    this.#inlineSign = isRightToLeft(this.element!) ? -1 : 1;
    return this.#inlineSign;
  }

  #readScrollbars(): void {
    const { element } = this;
    if (!element || this.#hidden || !this.#box || element.clientHeight === 0) return;
    if (element.scrollLeft * this.#inlineSign < 0) this.#readInlineSign();
    const moved = [this.rows.readScrollbar(this.#byWheel), this.columns.readScrollbar(this.#byWheel)];
    if (moved.includes(true)) this.#destination = undefined;
  }

  #measureBox(element: HTMLElement, content: HTMLElement): void {
    this.#hidden = element.getClientRects().length === 0;
    if (this.#hidden) this.#box ??= GUESSED_BOX;
    else {
      const fontSize = parseFloat(element.ownerDocument.defaultView!.getComputedStyle(element).fontSize) || Infinity;
      const covered = content.offsetTop + (footerOf(content)?.offsetHeight ?? 0);
      const height = Math.min(element.clientHeight - covered, MAX_VIEWPORT);
      this.#box = { width: element.clientWidth, height: Math.max(height, 0), fontSize };
    }
  }

  /** Measures, scrolls, and requests a render if one is needed. Returns whether the last render is up to date. */
  #sync({ resized = false, idle = false, reshaped = false }: SyncOptions): boolean {
    const { element, content, rows, columns } = this;
    const rendered = this.#rendered;
    if (!element || !content || !rendered) return false;
    const isFirst = !this.#box;
    const wasHidden = this.#hidden;
    if (resized || isFirst) this.#measureBox(element, content);
    const box = this.#box!;
    rows.track = { sizes: rendered.rows.sizes, count: rendered.rows.count, viewport: box.height };
    columns.track = { sizes: rendered.columns.sizes, count: rendered.columns.count, viewport: box.width };

    let remeasured = false;
    if (!this.#hidden) {
      for (const axis of [rows, columns]) {
        // A page from a server can be scrolled before it hydrates.
        if (isFirst) axis.readScrollbar(true);
        if (wasHidden) axis.restore();
        if (reshaped) axis.reanchor();
      }
      remeasured = rendered.measureRows(content, resized);
      this.#scrollToDestination();
      for (const axis of [rows, columns]) axis.correctScrollbar(idle);
    }

    const state = { box, row: rows.position, column: columns.position };
    const [rowLayout, columnLayout] = axisLayoutsOf(rows.track, columns.track, state);
    const isUpToDate =
      !remeasured &&
      sameFields(box, rendered.box) &&
      isAxisUpToDate(rendered.rows, rows, rowLayout) &&
      isAxisUpToDate(rendered.columns, columns, columnLayout);
    if (!isUpToDate || isFirst) this.#render(state);
    else if (!this.#hidden) this.#destination = undefined;
    return isUpToDate;
  }

  #scrollToDestination(): void {
    if (!this.#destination) return;
    const { align, column } = this.#destination;
    const row = this.#destination.row();
    if (row >= 0) this.#destination.align = this.rows.show(row, align);
    if (column === undefined || column >= this.columns.track.count) return;
    const { pinned } = this.#rendered!;
    if (pinned) this.columns.showBetween(column, pinned);
    else this.columns.show(column, 'nearest');
  }
}

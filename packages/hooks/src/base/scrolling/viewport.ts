import type { Key, ScrollAlign, VisibleRange } from '@rolltop/core';
import {
  clamp,
  type Frame,
  frameOf,
  isPlaceholder,
  type Overscan,
  type Position,
  type RowShift,
  type Sizes,
  START,
  type Track,
} from '@rolltop/core/internal/base';
import { flushSync } from 'react-dom';
import { isRightToLeft } from '../keyboard/keys.js';
import { sameFields } from '../state/use-memo-with-previous.js';
import { footerOf } from './row-elements.js';
import { type Pinned, ScrollAxis } from './scroll-axis.js';
import { SizeWatcher } from './size-watcher.js';

export interface Box {
  readonly width: number;
  /** What is left for rows between a header and a footer. */
  readonly height: number;
  /** In pixels. Until it is measured it is infinite, so that no text counts as fitting anywhere. */
  readonly fontSize: number;
}

/** What a render needs to know of the scrolled element. */
export interface ViewportState {
  readonly box: Box | undefined;
  readonly row: Position;
  readonly column: Position;
}

export interface DrawnAxis {
  readonly sizes: Sizes;
  readonly count: number;
  readonly frame: Frame;
  /** What the render showed of the visible range; `undefined` if nothing, and then its changes need no render. */
  readonly visible: VisibleRange | null | undefined;
}

interface MountedRow {
  readonly index: number;
  readonly key: Key;
  readonly item: unknown;
}

/** What a render has put on the page. */
export interface Drawn {
  readonly box: Box;
  readonly rows: DrawnAxis;
  readonly columns: DrawnAxis;
  /** How many columns stay put at the start and at the end. */
  readonly pinned?: Pinned;
  /** Set where rows have keys. */
  readonly mounted?: readonly MountedRow[];
  /** The row that this render has kept in its place on the screen. */
  readonly shift?: RowShift;
  /** The row elements whose size matters. */
  watchRows(content: HTMLElement): Iterable<Element | null>;
  /** Takes in the rows' true heights, and returns whether any was a surprise. */
  measureRows(content: HTMLElement, resized: boolean): boolean;
}

export interface Destination {
  /** The row's index, or -1 for none. It is asked again after each render, until the rows around it are measured. */
  row(): number;
  /** `'nearest'` is replaced by the edge that it picks, which then holds while sizes change. */
  align: ScrollAlign;
  readonly column?: number;
}

export const UNMEASURED: ViewportState = { box: undefined, row: START, column: START };
/** Stands in where nothing can be measured: on a server, or inside a hidden parent. */
export const GUESSED_BOX: Box = { width: 1280, height: 720, fontSize: Infinity };
/** A browser first draws no rows, which makes measuring the box cheap. */
export const NO_BOX: Box = { width: 0, height: 0, fontSize: Infinity };
/** Keeps a box that grows with its content from mounting every row. */
const MAX_VIEWPORT = 8192;
/** A wheel notch is 100 to 120 px. */
const ROW_OVERSCAN: Overscan = { margin: 160, stride: 220 };
const COLUMN_OVERSCAN: Overscan = { margin: 120, stride: 0 };
const IDLE_MS = 200;
const STEP_EVENTS = ['wheel', 'touchmove'];

export function framesOf(rows: Track, columns: Track, { row, column }: ViewportState): [Frame, Frame] {
  const lean = row.leaping || column.leaping;
  return [frameOf(rows, row, ROW_OVERSCAN, lean), frameOf(columns, column, COLUMN_OVERSCAN, lean)];
}

/** Safari's rubber band scrolls past the ends. Taken for a position, that would be corrected in mid-bounce. */
const withinEnds = (scrolled: number, length: number): number => clamp(scrolled, 0, length);

function isDrawn({ frame, visible }: DrawnAxis, axis: ScrollAxis, wanted: Frame): boolean {
  if (!sameFields(frame, wanted)) return false;
  if (visible === undefined) return true;
  const now = axis.visible;
  return now && visible ? sameFields(now, visible) : now === visible;
}

/** The scrolled element: it listens, measures and scrolls, and asks for a render only when what is drawn must change. */
export class Viewport {
  element: HTMLElement | null = null;
  content: HTMLElement | null = null;
  readonly rows = new ScrollAxis({
    read: () => withinEnds(this.element!.scrollTop, this.element!.scrollHeight - this.element!.clientHeight),
    write: (top) => this.element!.scrollTo?.({ top, behavior: 'instant' }),
  });
  readonly columns = new ScrollAxis({
    read: () =>
      withinEnds(this.element!.scrollLeft * this.#inlineSign, this.element!.scrollWidth - this.element!.clientWidth),
    write: (left) => this.element!.scrollTo?.({ left: left * this.#readInlineSign(), behavior: 'instant' }),
  });
  readonly #render: (state: ViewportState) => void;
  #drawn: Drawn | undefined;
  #box: Box | undefined;
  #hidden = false;
  #hadFooter = false;
  #inlineSign = 1;
  #byWheel = false;
  #scrolling = false;
  #destination: Destination | undefined;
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
    this.#detach = this.#watcher = undefined;
    this.element = element;
    const window = element?.ownerDocument.defaultView;
    if (!element || !window) return;

    let timer = 0;
    const update = (resized: boolean, idle: boolean): void => flushSync(() => void this.#sync(resized, idle));
    const awaitIdle = (): void => {
      window.clearTimeout(timer);
      this.#scrolling = true;
      timer = window.setTimeout(() => {
        this.#scrolling = false;
        this.#byWheel = false;
        this.#follow();
        update(false, true);
      }, IDLE_MS);
    };
    const onScroll = (): void => {
      if (this.#hidden || element.clientHeight === 0) return;
      this.#follow();
      awaitIdle();
      // Drawn before the browser paints this frame, which an ordinary state update would miss.
      update(false, false);
    };
    const onStep = (): void => {
      this.#byWheel = true;
      awaitIdle();
    };
    const onPress = (): void => void (this.#byWheel = false);

    const watcher = (this.#watcher = new SizeWatcher(window, () => update(true, false)));
    const listeners = Object.entries({ scroll: onScroll, pointerdown: onPress });
    for (const type of STEP_EVENTS) listeners.push([type, onStep]);
    for (const [type, listener] of listeners) element.addEventListener(type, listener, { passive: true });
    watcher.watch([element]);
    // An element that takes another's place starts unscrolled, as one that was hidden may.
    if (this.#box) this.#hidden = true;
    this.#detach = () => {
      for (const [type, listener] of listeners) element.removeEventListener(type, listener);
      window.clearTimeout(timer);
      this.#scrolling = false;
      watcher.stop();
    };
  };

  /** Call after every render. Returns whether what was drawn stands; if not, another render follows at once. */
  commit(drawn: Drawn): boolean {
    const before = this.#drawn;
    this.#drawn = drawn;
    const { element, content } = this;
    if (!element || !content) return false;
    const frame = [element, content.previousElementSibling, footerOf(content)];
    const added = this.#watcher?.watch([...frame, ...drawn.watchRows(content)]);
    const lostFooter = this.#hadFooter && !frame[2];
    this.#hadFooter = frame[2] !== null;
    const reshaped = before?.rows.count !== drawn.rows.count || before.columns.count !== drawn.columns.count;
    const resized = added || lostFooter || reshaped || this.#hidden;
    if (!drawn.shift) return this.#sync(resized, reshaped, reshaped);

    this.rows.position = this.rows.following(drawn.shift);
    // Moving the scrollbar would stop a fling, so it waits.
    const stands = this.#sync(resized, !this.#scrolling);
    if (stands) this.#render({ box: this.#box, row: this.rows.position, column: this.columns.position });
    return stands;
  }

  /** The rows that the user sees, in order, less those that have yet to load. */
  rowsInView(): MountedRow[] {
    const { visible } = this.rows;
    const isSeen = ({ index, item }: MountedRow): boolean =>
      visible !== null && index >= visible.first && index <= visible.last && !isPlaceholder(item);
    return (this.#drawn?.mounted ?? []).filter(isSeen).sort((a, b) => a.index - b.index);
  }

  reveal(destination: Destination): void {
    this.#follow();
    this.#destination = destination;
    this.#sync(false, false);
  }

  /** Lets `move` read and set the axes, which are first brought up to date, and draws what comes of it. */
  steer(move: () => void): void {
    this.#follow();
    if (this.element) move();
    this.#sync(false, false);
  }

  #readInlineSign(): number {
    return (this.#inlineSign = isRightToLeft(this.element!) ? -1 : 1);
  }

  #follow(): void {
    const { element } = this;
    if (!element || this.#hidden || !this.#box || element.clientHeight === 0) return;
    if (element.scrollLeft * this.#inlineSign < 0) this.#readInlineSign();
    const moved = [this.rows.follow(this.#byWheel), this.columns.follow(this.#byWheel)];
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

  #sync(resized: boolean, idle: boolean, reshaped = false): boolean {
    const { element, content, rows, columns } = this;
    const drawn = this.#drawn;
    if (!element || !content || !drawn) return false;
    const isFirst = !this.#box;
    const wasHidden = this.#hidden;
    if (resized || isFirst) this.#measureBox(element, content);
    const box = this.#box!;
    rows.track = { sizes: drawn.rows.sizes, count: drawn.rows.count, viewport: box.height };
    columns.track = { sizes: drawn.columns.sizes, count: drawn.columns.count, viewport: box.width };

    let remeasured = false;
    if (!this.#hidden) {
      for (const axis of [rows, columns]) {
        // A page from a server can be scrolled before it hydrates.
        if (isFirst) axis.follow(true);
        if (wasHidden) axis.restore();
        if (reshaped) axis.reanchor();
      }
      remeasured = drawn.measureRows(content, resized);
      this.#approach();
      for (const axis of [rows, columns]) axis.settle(idle);
    }

    const state = { box, row: rows.position, column: columns.position };
    const [rowFrame, columnFrame] = framesOf(rows.track, columns.track, state);
    const stands =
      !remeasured &&
      sameFields(box, drawn.box) &&
      isDrawn(drawn.rows, rows, rowFrame) &&
      isDrawn(drawn.columns, columns, columnFrame);
    if (!stands || isFirst) this.#render(state);
    else if (!this.#hidden) this.#destination = undefined;
    return stands;
  }

  #approach(): void {
    if (!this.#destination) return;
    const { align, column } = this.#destination;
    const row = this.#destination.row();
    if (row >= 0) this.#destination.align = this.rows.show(row, align);
    if (column === undefined || column >= this.columns.track.count) return;
    const { pinned } = this.#drawn!;
    if (pinned) this.columns.showBetween(column, pinned);
    else this.columns.show(column, 'nearest');
  }
}

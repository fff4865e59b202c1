import type { ReactNode } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { createHost, expose, until } from '../harness/page.js';
import { BOX, COMPARE, createRows, matches, type Query, type Row, ROW_HEIGHT } from './workload.js';

export interface Contender {
  /** Shows the rows under a query, in place of what it showed before. */
  show(host: HTMLElement, rows: Row[], query: Query): void;
  /** The id shown on a line of the view, for a grid that has no elements to read it from. */
  idOnLine?(line: number): string | undefined;
}

declare function signal(payload: string): void;

const LAST_LINE = 22;

/** Every contender's header is about a row high, so line 0 lies just below that. */
function textOnLine(line: number): string | undefined {
  return document.elementFromPoint(60, (line + 1.6) * ROW_HEIGHT)?.textContent ?? undefined;
}

function isScroller(element: Element): boolean {
  return element.scrollHeight > 1e6 && /auto|scroll/.test(getComputedStyle(element).overflowY);
}

export function inReact(draw: (rows: Row[], query: Query) => ReactNode): Contender['show'] {
  let root: Root | undefined;
  return (host, rows, query) => (root ??= createRoot(host)).render(draw(rows, query));
}

export function enter({ show, idOnLine = textOnLine }: Contender): void {
  const host = createHost(`width: ${BOX.width}px; height: ${BOX.height}px`);
  let rows: Row[] = [];
  const firstUnder = new Map<Query, Row>();
  let scroller: Element;
  let longest = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) longest = Math.max(longest, duration);
  }).observe({ type: 'longtask' });

  const showing = (top: number): Promise<void> =>
    until(() => idOnLine(0) === `${top}` && idOnLine(LAST_LINE) === `${top + LAST_LINE}`, `row ${top} at the top`);

  expose({
    /** After each scroll that follows, signals once the next of these rows has been painted at the top. */
    async follow(tops: number[]) {
      for (const top of tops) {
        await new Promise((resolve) => host.addEventListener('scroll', resolve, { capture: true, once: true }));
        await showing(top);
        signal('');
      }
    },
    /** Scrolls to each of these rows in turn by script, which leaves out the cost of input and hovering. */
    async visit(tops: number[]) {
      let current = 0;
      for (const top of tops) {
        // Tells a grid whose scrollbar is shorter than its rows that this is a step, and not a drag of the thumb.
        scroller.dispatchEvent(new WheelEvent('wheel'));
        scroller.scrollTop += (top - current) * ROW_HEIGHT;
        await showing((current = top));
      }
    },
    findScroller: () => void (scroller = [...host.querySelectorAll('*')].find(isScroller)!),
    load: (count: number) => void (rows = createRows(count)),
    mount() {
      show(host, rows, 'none');
      return showing(0);
    },
    /** Works out, ahead of the measurement, which row a query must bring to the top. */
    expect(query: Exclude<Query, 'none'>) {
      const first =
        query === 'filter' ? rows.find(matches)! : rows.reduce((a, b) => (COMPARE[query](a, b) <= 0 ? a : b));
      if (first.id === 0) throw new Error(`The ${query} query would leave the first row where it is.`);
      firstUnder.set(query, first);
    },
    apply(query: Query) {
      longest = 0;
      // From a task of the page's own, since one that the protocol starts is not reported as long.
      setTimeout(() => show(host, rows, query));
      return until(() => idOnLine(0) === `${firstUnder.get(query)!.id}`, `the result of ${query}`);
    },
    longestTask: () => longest,
  });
}

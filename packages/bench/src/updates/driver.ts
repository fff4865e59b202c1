import type { ReactNode } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { createHost, expose, until } from '../harness/page.js';
import { BOX, createRows, type Row, ROW_HEIGHT } from '../table/workload.js';

export interface Contender {
  mount(host: HTMLElement, rows: Row[]): void;
  /** Takes new objects for some rows. Each has the `id` of the one that it replaces, which is also its index. */
  update(changed: Row[]): void;
}

const ROWS = 100_000;
/** 1,000 updates a second, in the batches that a socket would bring. */
const BATCH = 50;
const BATCH_MS = 50;
const SECONDS = 3;
const IN_VIEW = 23;

const priceOnLine = (line: number): string | null | undefined =>
  document.elementFromPoint(300, (line + 1.6) * ROW_HEIGHT)?.textContent;

/** A contender that is handed a new array for each batch, as it would be from an app's state. */
export function asState(draw: (rows: Row[]) => ReactNode): Contender {
  let root: Root;
  let rows: Row[];
  return {
    mount: (host, first) => (root = createRoot(host)).render(draw((rows = first))),
    update(changed) {
      rows = rows.slice();
      for (const row of changed) rows[row.id] = row;
      root.render(draw(rows));
    },
  };
}

export function enter({ mount, update }: Contender): void {
  const host = createHost(`width: ${BOX.width}px; height: ${BOX.height}px`);
  let rows: Row[] = [];
  let seed = 7;
  const below = (limit: number): number => (seed = (seed * 48271) % 2147483647) % limit;

  expose({
    mount() {
      rows = createRows(ROWS);
      mount(host, [...rows]);
      return until(() => priceOnLine(0) === String(rows[0]!.price), 'the first price');
    },
    /** Changes prices for some seconds. Of each batch, `shown` are on screen and the rest anywhere. */
    async feed(shown: number) {
      const start = performance.now();
      for (let batch = 1; batch <= (SECONDS * 1000) / BATCH_MS; batch++) {
        const ids = new Set(
          Array.from({ length: BATCH }, (_, at) => (at < shown ? (batch * 7 + at) % IN_VIEW : below(ROWS))),
        );
        update([...ids].map((id) => (rows[id] = { ...rows[id]!, price: below(1e7) / 100 })));
        await new Promise((resolve) => setTimeout(resolve, start + batch * BATCH_MS - performance.now()));
      }
      await until(
        () => rows.slice(0, IN_VIEW).every(({ price }, line) => priceOnLine(line) === String(price)),
        'the last prices',
      );
      return SECONDS;
    },
  });
}

import { Table } from '@rolltop/components';
import '@rolltop/components/styles.css';
import { createRoot } from 'react-dom/client';
import { createHost, expose, until } from '../harness/page.js';
import { BOX, COLUMN_WIDTH, createRows, FIELDS, type Row, ROW_HEIGHT } from './workload.js';

type Field = 'price' | 'name';

const RENDER_EVERY_MS = 100;
const DURATION_MS = 5000;
/** Values that sort before all others. */
const FIRST = { price: -1, name: 'a' };

const host = createHost(`width: ${BOX.width}px; height: ${BOX.height}px`);
const root = createRoot(host);
let rows: Row[] = [];
let longest = 0;
new PerformanceObserver((list) => {
  for (const { duration } of list.getEntries()) longest = Math.max(longest, duration);
}).observe({ type: 'longtask' });

/** Every column and every function is new, as in a parent that declares them inline. */
function render(field: Field, firstId?: number): void {
  root.render(
    <Table
      aria-label="Rows"
      items={rows}
      getKey={(row: Row) => row.id}
      columns={FIELDS.map((id) => ({
        id,
        width: COLUMN_WIDTH,
        value: (row: Row) => (id === field && row.id === firstId ? FIRST[field] : row[id]),
        summary: id === 'price' ? 'sum' : undefined,
      }))}
      rowHeight={ROW_HEIGHT}
      sort={[{ column: field, direction: 'asc' }]}
      style={BOX}
    />,
  );
}

const topId = (): string | undefined => host.querySelector('[data-index="0"] > *')?.textContent ?? undefined;

expose({
  load: (count: number) => void (rows = createRows(count)),
  sortBy(field: Field) {
    render(field, 0);
    return until(
      () =>
        host.querySelector(`[aria-sort]`)?.textContent === field &&
        !host.querySelector('[aria-busy]') &&
        topId() === '0',
      `the sort by ${field}`,
    );
  },
  /** Renders for a while, and then until one changed value has brought its row to the top. Gives the longest task. */
  async keepRendering(field: Field) {
    longest = 0;
    let firstId = 0;
    const timer = setInterval(() => render(field, firstId), RENDER_EVERY_MS);
    await new Promise((resolve) => setTimeout(resolve, DURATION_MS));
    firstId = 1;
    await until(() => topId() === '1', 'the changed row at the top');
    clearInterval(timer);
    return longest;
  },
});

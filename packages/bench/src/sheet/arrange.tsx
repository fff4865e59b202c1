import { Spreadsheet } from '@rolltop/components';
import '@rolltop/components/styles.css';
import { createSheet } from '@rolltop/core';
import { createRoot } from 'react-dom/client';
import { createHost, expose, until } from '../harness/page.js';
import { BOX } from '../table/workload.js';
import { longestTaskIn } from './workload.js';

const ROWS = 1_000_000;
const PORTS = 50;

const host = createHost('');
const sheet = createSheet({
  values: Array.from({ length: ROWS }, (_, row) => [(row * 7919) % ROWS, `Port ${(row * 31) % PORTS}`]),
});
sheet.setFilterRow('header');
sheet.clearHistory();

const find = (selector: string): HTMLElement | null => host.querySelector(selector);
const isIdle = (): boolean => !find('[aria-busy=true]');

/** Clicks an element, and gives the longest task until the page is idle and `isDone`. */
function timeClick(selector: string, isDone: () => unknown): Promise<number> {
  return longestTaskIn(() => {
    find(selector)!.click();
    return until(() => isIdle() && Boolean(isDone()), `the result of a click on ${selector}`);
  });
}

expose({
  load() {
    createRoot(host).render(<Spreadsheet aria-label="Rows" sheet={sheet} style={BOX} />);
    return until(() => find('[data-filter]') !== null, 'the sheet');
  },
  open: (column: number) => timeClick(`[data-filter="${column}"]`, () => find('[role=option]')),
  filter: () => timeClick('[role=option]', () => sheet.viewRowCount < ROWS),
  close: () => timeClick('[data-filter="1"]', () => !find('[role=option]')),
  sort: () => timeClick('.rolltop-spreadsheet-sorts button', () => sheet.sortedBy),
  async insert(count: number) {
    for (let done = 0; done < count; done++) {
      sheet.insertRows(done * 4001);
      await until(isIdle, 'the new row');
    }
  },
});

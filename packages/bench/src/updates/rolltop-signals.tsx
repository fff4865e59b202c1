import { Table } from '@rolltop/components';
import '@rolltop/components/styles.css';
import { batch, type Signal, signal } from '@rolltop/core';
import { createRoot } from 'react-dom/client';
import { BOX, COLUMN_WIDTH, FIELDS, type Row, ROW_HEIGHT } from '../table/workload.js';
import { enter } from './driver.js';

let prices: Signal<number>[] = [];
const columns = FIELDS.map((id) =>
  id === 'price'
    ? { id, width: COLUMN_WIDTH, value: (row: Row) => prices[row.id]!.value }
    : { id, width: COLUMN_WIDTH },
);

enter({
  mount(host, rows) {
    prices = rows.map(({ price }) => signal(price));
    createRoot(host).render(
      <Table
        aria-label="Rows"
        items={rows}
        getKey={(row) => row.id}
        columns={columns}
        rowHeight={ROW_HEIGHT}
        style={BOX}
      />,
    );
  },
  update: (changed) => batch(() => changed.forEach(({ id, price }) => (prices[id]!.value = price))),
});

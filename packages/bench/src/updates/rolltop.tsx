import { Table } from '@rolltop/components';
import '@rolltop/components/styles.css';
import { createRoot, type Root } from 'react-dom/client';
import { BOX, COLUMN_WIDTH, FIELDS, type Row, ROW_HEIGHT } from '../table/workload.js';
import { enter } from './driver.js';

const columns = FIELDS.map((id) => ({ id, header: id, width: COLUMN_WIDTH }));
const getKey = (row: Row): number => row.id;
let root: Root;
let rows: Row[];

function draw(next: Row[]): void {
  rows = next;
  root.render(
    <Table aria-label="Rows" items={rows} getKey={getKey} columns={columns} rowHeight={ROW_HEIGHT} style={BOX} />,
  );
}

enter({
  mount(host, first) {
    root = createRoot(host);
    draw(first);
  },
  // As an app's state would: a new array for each batch.
  update(changed) {
    const next = rows.slice();
    for (const row of changed) next[row.id] = row;
    draw(next);
  },
});

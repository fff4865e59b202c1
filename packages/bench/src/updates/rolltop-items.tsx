import { Table } from '@rolltop/components';
import '@rolltop/components/styles.css';
import { BOX, COLUMN_WIDTH, FIELDS, type Row, ROW_HEIGHT } from '../table/workload.js';
import { asState, enter } from './driver.js';

const columns = FIELDS.map((id) => ({ id, width: COLUMN_WIDTH }));
const getKey = (row: Row): number => row.id;

enter(
  asState((rows) => (
    <Table aria-label="Rows" items={rows} getKey={getKey} columns={columns} rowHeight={ROW_HEIGHT} style={BOX} />
  )),
);

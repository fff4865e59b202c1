import { type ColumnSort, Table } from '@rolltop/components';
import '@rolltop/components/styles.css';
import { enter, inReact } from './driver.js';
import { BOX, COLUMN_WIDTH, FIELDS, matches, type Query, type Row, ROW_HEIGHT } from './workload.js';

const columns = FIELDS.map((id) => ({ id, header: id, width: COLUMN_WIDTH }));
const sortOf = (query: Query): ColumnSort[] =>
  query === 'price' || query === 'name' ? [{ column: query, direction: 'asc' }] : [];

enter({
  show: inReact((rows, query) => (
    <Table
      aria-label="Rows"
      items={rows}
      getKey={(row: Row) => row.id}
      columns={columns}
      rowHeight={ROW_HEIGHT}
      sort={sortOf(query)}
      filter={query === 'filter' ? matches : undefined}
      style={BOX}
    />
  )),
});

import { DataGrid } from 'react-data-grid';
import 'react-data-grid/lib/styles.css';
import { enter, inReact } from './driver.js';
import { applyQuery, BOX, COLUMN_WIDTH, FIELDS, type Row, ROW_HEIGHT } from './workload.js';

const columns = FIELDS.map((key) => ({ key, name: key, width: COLUMN_WIDTH }));
const getKey = (row: Row): number => row.id;

enter({
  show: inReact((rows, query) => (
    <DataGrid
      aria-label="Rows"
      columns={columns}
      rows={applyQuery(rows, query)}
      rowKeyGetter={getKey}
      rowHeight={ROW_HEIGHT}
      style={BOX}
    />
  )),
});

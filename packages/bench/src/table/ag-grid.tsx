import {
  ClientSideRowModelModule,
  type ColDef,
  ColumnApiModule,
  ExternalFilterModule,
  type GridApi,
  type IRowNode,
} from 'ag-grid-community';
import { AgGridReact } from 'ag-grid-react';
import { enter, inReact } from './driver.js';
import { COLUMN_WIDTH, compareText, FIELDS, matches, type Row, ROW_HEIGHT } from './workload.js';

const modules = [ClientSideRowModelModule, ColumnApiModule, ExternalFilterModule];
const columns = FIELDS.map((field): ColDef<Row> => ({
  field,
  width: COLUMN_WIDTH,
  cellDataType: false,
  // Its default compares code units, which is quicker but not the order that the others give.
  ...(field === 'name' && { comparator: compareText }),
}));

let api: GridApi<Row> | undefined;
let filtering = false;

const mount = inReact((rows) => (
  <AgGridReact<Row>
    modules={modules}
    rowData={rows}
    columnDefs={columns}
    rowHeight={ROW_HEIGHT}
    headerHeight={ROW_HEIGHT}
    rowBuffer={4}
    animateRows={false}
    isExternalFilterPresent={() => filtering}
    doesExternalFilterPass={(node: IRowNode<Row>) => matches(node.data!)}
    onGridReady={(event) => (api = event.api)}
  />
));

enter({
  show(host, rows, query) {
    if (!api) return mount(host, rows, query);
    if (filtering !== (query === 'filter')) {
      filtering = !filtering;
      api.onFilterChanged();
    } else {
      api.applyColumnState({
        state: query === 'none' ? [] : [{ colId: query, sort: 'asc' }],
        defaultState: { sort: null },
      });
    }
  },
});
